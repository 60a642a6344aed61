package org.tandem.cli;

/** The exit statuses that scripts rely on. */
final class Exit {
    static final int DONE = 0;

    /** A rule is broken, or the plan is incomplete. */
    static final int BROKEN_RULE = 1;

    static final int BAD_INPUT = 2;
    static final int FAULT_IN_TANDEM = 70;

    private Exit() {}
}
