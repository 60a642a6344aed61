package org.tandem.placing;

import java.util.Comparator;
import org.tandem.day.Visit;

/** Which of two visits matters more. */
public final class Importance {
    /** Required visits, then those pinned to a worker, then by priority. */
    public static final Comparator<Visit> GREATEST_FIRST = Comparator.comparing(Visit::required)
            .thenComparing(visit -> !visit.pin().workers().isEmpty())
            .thenComparingDouble(Visit::priority)
            .reversed();

    private Importance() {}
}
