package org.tandem.travel;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Silences the libraries that read maps. GraphHopper narrates every import and may quote coordinates, and protobuf
 * warns at length against files from strangers, which maps never are. Their failures still arrive as exceptions.
 */
final class LibraryLogs {
    /** Held here because a logger that nothing refers to is collected, and its level with it. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("com.graphhopper"), Logger.getLogger("com.google.protobuf"));

    private LibraryLogs() {}

    static void silence() {
        LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
    }
}
