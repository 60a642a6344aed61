package org.tandem.travel;

/** The fault lies in the map's file itself, so reading it again would not help. */
final class UnreadableMapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableMapException(String sentence) {
        super(sentence);
    }

    UnreadableMapException(String sentence, Throwable cause) {
        super(sentence, cause);
    }
}
