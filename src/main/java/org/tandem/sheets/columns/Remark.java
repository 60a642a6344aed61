package org.tandem.sheets.columns;

import static org.tandem.files.Spelling.quote;

import org.tandem.day.Mistake;
import org.tandem.sheets.tables.Spot;

/**
 * A mistake, which stops the import, or a warning, which does not.
 *
 * @param heading that of the spot's column; empty if it has none
 */
public record Remark(Spot spot, String heading, String what, boolean stops) {
    public static Remark mistake(Spot spot, String what) {
        return new Remark(spot, "", what, true);
    }

    public static Remark warning(Spot spot, String what) {
        return new Remark(spot, "", what, false);
    }

    Mistake asMistake() {
        return new Mistake(spot + (heading.isEmpty() ? "" : " " + quote(heading)), what);
    }
}
