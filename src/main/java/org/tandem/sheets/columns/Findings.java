package org.tandem.sheets.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tandem.files.Spelling;

/** Collects the remarks and the open questions of one reading. */
final class Findings {
    /** Finding the nearest name reads them all, which thousands of wrong ones must not multiply. */
    private static final int MOST_HINTS = 50;

    final List<Remark> remarks = new ArrayList<>();
    final List<Question> questions = new ArrayList<>();

    private int hints;

    String hint(String written, Collection<String> known) {
        return hints++ < MOST_HINTS ? Spelling.hint(written, known) : "";
    }
}
