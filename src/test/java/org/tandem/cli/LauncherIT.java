package org.tandem.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tandem.RandomDays;
import org.tandem.files.DayFile;
import org.tandem.files.PlanFile;

/** The file commands as scripts run them: through the launcher, from another folder, several at once. */
class LauncherIT {
    @TempDir
    Path folder;

    @Test
    void severalSolvesRunAtOnceWithoutADatabase() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a day.json"), DayFile.write(RandomDays.of(5, 3, 6)));
        Process first = start("solve", "a day.json", "--seconds", "1");
        Process second = start("solve", "a day.json", "--seconds", "1", "--out", "plan.json");

        byte[] printed = first.getInputStream().readAllBytes();
        int status = second.waitFor();
        Process check = start("check", "a day.json", "plan.json");

        assertThat(PlanFile.read(printed).schedule().routes()).isNotEmpty();
        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8)).contains("seats filled");
        assertThat(List.of(first.waitFor(), check.waitFor())).containsOnly(status);
        assertThat(folder.resolve("data")).doesNotExist();
    }

    private Process start(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(Path.of("tandem").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("TANDEM_DATA", folder.resolve("data").toString());
        return builder.start();
    }
}
