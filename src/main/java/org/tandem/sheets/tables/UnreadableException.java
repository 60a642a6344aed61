package org.tandem.sheets.tables;

/** A file cannot be read as tables at all. The cause may quote the file, so it is kept out of the message. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Spot spot;
    private final String what;

    UnreadableException(Spot spot, String what) {
        super("A spreadsheet is unreadable");
        this.spot = spot;
        this.what = what;
    }

    public Spot spot() {
        return spot;
    }

    public String what() {
        return what;
    }
}
