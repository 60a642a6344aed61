package org.tandem.accounts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The key that encrypts session cookies. It is made at first start and kept, so that logins outlast a restart. */
public final class SessionKey {
    private SessionKey() {}

    public static String keptIn(Path dataFolder) {
        Path file = dataFolder.resolve("session.key");
        try {
            if (!Files.exists(file) || Files.size(file) == 0) {
                // A temporary file is readable by its owner alone, and the move leaves no half-written key.
                Path draft = Files.createTempFile(Files.createDirectories(dataFolder), "session", ".tmp");
                Files.writeString(draft, Secrets.random());
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot keep the session key in " + file, e);
        }
    }
}
