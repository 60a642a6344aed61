package org.tandem.day;

import java.util.List;

/**
 * Refuses an input, with all of its mistakes at once. They may quote names and addresses, so the exception's own
 * message, which can end up in a log, only counts them.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Mistake> mistakes;

    public BadInputException(List<Mistake> mistakes) {
        super("The input has " + mistakes.size() + (mistakes.size() == 1 ? " mistake" : " mistakes"));
        this.mistakes = List.copyOf(mistakes);
    }

    public BadInputException(String where, String what) {
        this(List.of(new Mistake(where, what)));
    }

    public List<Mistake> mistakes() {
        return mistakes;
    }
}
