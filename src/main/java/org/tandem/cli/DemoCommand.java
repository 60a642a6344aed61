package org.tandem.cli;

import io.quarkus.runtime.Quarkus;
import picocli.CommandLine.Command;

/** The demo's passwords are public, so it listens on loopback only and keeps its accounts in a database of its own. */
@Command(name = "demo", description = "Serve a fictional town's day, to this computer only.")
final class DemoCommand implements Runnable {
    @Override
    public void run() {
        System.setProperty("tandem.demo", "true");
        System.setProperty("tandem.host", "127.0.0.1");
        System.setProperty(
                "tandem.data", Folders.data().resolve("demo").toAbsolutePath().toString());
        Quarkus.run();
    }
}
