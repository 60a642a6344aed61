package org.tandem;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public benchmarks and maps that lie beside the checkout. Without them a test is skipped, but never in CI. */
public final class SharedData {
    private static final Path FOLDER = Path.of("..", "shared", "data");

    private SharedData() {}

    public static Path path(String name) {
        Path path = FOLDER.resolve(name).toAbsolutePath().normalize();
        require(Files.exists(path), "This test needs " + FOLDER.resolve(name));
        return path;
    }

    /** Skips the test when something that it needs is missing; in CI that is a failure. */
    public static void require(boolean present, String message) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertTrue(present, message);
        }
        assumeTrue(present, message);
    }
}
