package org.tandem.accounts;

/** A use case declines a well-formed request, and has changed nothing. The message is for the user. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why, for a door to translate. */
    public enum Reason {
        NOT_ALLOWED,
        /** Also what belongs to another organisation, so that its existence stays unknown. */
        NOT_FOUND,
        /** The day has changed since the user saw it. */
        STALE,
        /** The day as it stands does not allow it: the work has begun, say. */
        CONFLICT,
        /** The same request may succeed later. */
        BUSY
    }

    private final Reason reason;

    public RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public static RefusedException notFound(String thing) {
        return new RefusedException(Reason.NOT_FOUND, "There is no such " + thing + ".");
    }

    public static RefusedException conflict(String message) {
        return new RefusedException(Reason.CONFLICT, message);
    }

    public Reason reason() {
        return reason;
    }
}
