package org.tandem.sheets;

import static org.tandem.sheets.VisitColumns.AFTER;
import static org.tandem.sheets.VisitColumns.DEPENDENCY;
import static org.tandem.sheets.VisitColumns.DIFFERENT_WORKERS;
import static org.tandem.sheets.VisitColumns.FROM_END;
import static org.tandem.sheets.VisitColumns.MAX_GAP;
import static org.tandem.sheets.VisitColumns.MIN_GAP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.tandem.day.Dependency;
import org.tandem.sheets.VisitColumns.Tie;
import org.tandem.sheets.columns.Column;
import org.tandem.sheets.columns.Lists;
import org.tandem.sheets.columns.Row;

/**
 * The dependencies in which one row's visit is the second. "after" lists the first visits, and each of the other
 * columns has one value for all of them or a list with one for each.
 */
final class DependencyCells {
    private static final List<Column<?>> DETAILS = List.of(MIN_GAP, MAX_GAP, DEPENDENCY, FROM_END, DIFFERENT_WORKERS);

    private final Row row;
    private final List<String> firsts;
    private final List<Optional<Tie>> ties;
    private final List<Optional<Long>> mins;
    private final List<Optional<Long>> maxes;
    private final List<Optional<Boolean>> fromEnds;
    private final List<Optional<Boolean>> apart;

    private DependencyCells(Row row, List<String> firsts) {
        this.row = row;
        this.firsts = firsts;
        this.ties = forEach(DEPENDENCY);
        this.mins = forEach(MIN_GAP);
        this.maxes = forEach(MAX_GAP);
        this.fromEnds = forEach(FROM_END);
        this.apart = forEach(DIFFERENT_WORKERS);
    }

    static List<Dependency> read(Row row, Register visits) {
        List<String> firsts = row.get(AFTER).map(visits::items).orElse(List.of());
        if (firsts.isEmpty()) {
            DETAILS.stream()
                    .filter(row::has)
                    .limit(1)
                    .forEach(column -> row.warn(column, "This counts for nothing, since \"after\" names no visit."));
            return List.of();
        }
        return new DependencyCells(row, firsts).dependencies(visits);
    }

    private <T> List<Optional<T>> forEach(Column<T> column) {
        List<Optional<T>> values = row.each(column);
        if (values.size() == firsts.size()) {
            return values;
        }
        row.holds(values.size() <= 1, column, "Give one value for all the visits in \"after\", or one for each.");
        return Collections.nCopies(firsts.size(), values.size() == 1 ? values.get(0) : Optional.empty());
    }

    private List<Dependency> dependencies(Register visits) {
        List<Dependency> dependencies = new ArrayList<>();
        String second = visits.idOf(row).orElse("");
        for (int i = 0; i < firsts.size(); i++) {
            Dependency.Timing timing = timing(i);
            boolean differentWorkers = apart.get(i).orElse(false);
            visits.refer(row, AFTER, Lists.unescape(firsts.get(i)))
                    .ifPresent(first -> dependencies.add(new Dependency(first, second, timing, differentWorkers)));
        }
        return dependencies;
    }

    private Dependency.Timing timing(int i) {
        Tie tie = ties.get(i).orElse(Tie.GAP);
        Long min = mins.get(i).orElse(null);
        Long max = maxes.get(i).orElse(null);
        boolean unbounded = min == null && max == null;
        if (tie != Tie.GAP) {
            row.holds(unbounded, min == null ? MAX_GAP : MIN_GAP, "Only a dependency of the kind \"gap\" has a gap.");
            return tie == Tie.TOGETHER ? new Dependency.Together() : new Dependency.Overlap();
        }
        // "After" means not before, and on its own it means after the end. A stated "gap" has only its own bounds.
        if (min == null && (unbounded || ties.get(i).isEmpty())) {
            min = 0L;
        }
        row.holds(min == null || max == null || min <= max, MAX_GAP, "This is less than the least gap.");
        return new Dependency.Gap(min, max, fromEnds.get(i).orElse(unbounded));
    }
}
