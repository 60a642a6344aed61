package org.tandem.cli;

import java.nio.file.Path;

/** Where Tandem keeps things, as the environment says. The server reads the same variables. */
final class Folders {
    private Folders() {}

    static Path data() {
        return from("TANDEM_DATA", "data");
    }

    static Path maps() {
        return from("TANDEM_MAPS", "maps");
    }

    static Path cache() {
        return data().resolve("cache");
    }

    private static Path from(String variable, String usual) {
        String value = System.getenv(variable);
        return Path.of(value == null || value.isBlank() ? usual : value);
    }
}
