package org.tandem.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionKeyTest {
    @Test
    void eachDataFolderKeepsItsOwnKey(@TempDir Path folder) {
        String key = SessionKey.keptIn(folder.resolve("one"));

        assertThat(key).hasSize(43).isEqualTo(SessionKey.keptIn(folder.resolve("one")));
        assertThat(SessionKey.keptIn(folder.resolve("two"))).isNotEqualTo(key);
    }
}
