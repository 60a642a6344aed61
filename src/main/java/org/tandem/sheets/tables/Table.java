package org.tandem.sheets.tables;

import static org.tandem.files.Spelling.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file, or one sheet of a workbook.
 *
 * @param sheet null for a CSV file
 * @param lines those that are not blank, in order
 * @param hiddenRows how many of the lines a filter or the author has hidden
 */
public record Table(String file, @Nullable String sheet, boolean hidden, List<Line> lines, int hiddenRows) {
    public Table {
        lines = List.copyOf(lines);
    }

    /** Names the table among those of an upload: {@code visits.csv}, or {@code day.xlsx, sheet "Visits"}. */
    public String name() {
        return sheet == null ? file : nameOf(file, sheet);
    }

    static String nameOf(String file, String sheet) {
        return file + ", sheet " + quote(sheet);
    }

    /** What its author calls it. */
    public String title() {
        return sheet == null ? file : sheet;
    }
}
