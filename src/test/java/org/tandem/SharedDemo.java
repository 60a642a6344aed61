package org.tandem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One demo server for all the tests of a run, since starting one takes longer than most of them. A test uploads a day
 * of its own and opens it by its address, so that the order of the tests does not matter.
 */
public final class SharedDemo {
    private static final RunningTandem SERVER = start();

    private SharedDemo() {}

    /** It ends with the test run: do not close it. */
    public static RunningTandem server() {
        return SERVER;
    }

    private static RunningTandem start() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "shared-demo");
            RunningTandem server = RunningTandem.demo(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(server::kill));
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
