package org.tandem.store;

/** Ends a start that the operator must put right, with one line and no stack trace. */
public final class StartRefusal {
    private static final int BAD_INPUT_STATUS = 2;

    private StartRefusal() {}

    /**
     * Halts, because Quarkus cannot shut down quietly while it is still starting. Nothing is lost: no port is open yet,
     * and every commit has been written.
     */
    public static void exit(String message) {
        System.err.println(message);
        Runtime.getRuntime().halt(BAD_INPUT_STATUS);
    }
}
