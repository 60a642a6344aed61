package org.tandem.exact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tandem.colgen.Limit;
import org.tandem.colgen.Measure;
import org.tandem.day.Minutes;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.Contradictions;
import org.tandem.timing.Precedence;
import org.tandem.timing.StartBounds;

/** What a node's decisions add up to: windows, who and what is ruled out, and the rows that say the rest. */
final class Region {
    /** Each visit's starts, narrowed through the dependencies. They bind an uncovered visit too. */
    final List<AllowedStarts> starts;

    /** The starts at which each visit can be worked: the same, unless the lateness is capped. */
    final AllowedStarts[] workable;

    /** Some seat is at least this late. */
    final long worstLateness;

    final List<Limit<Choice>> limits = new ArrayList<>();

    private final Visits visits;
    private final long[][] absent;
    private final long[][] closedArcs;
    private final long[] neverEmpty;

    private Region(Visits visits, int classes, List<AllowedStarts> starts, Decision.WorstLateness lateness) {
        this.visits = visits;
        this.starts = starts;
        worstLateness = lateness.least();
        workable = starts.toArray(AllowedStarts[]::new);
        for (int visit = 0; lateness.most() < Minutes.NEVER && visit < visits.count; visit++) {
            workable[visit] = workable[visit].within(0, visits.due(visit) + lateness.most());
        }
        absent = new long[classes][Bits.empty(visits.count).length];
        closedArcs = new long[visits.count + 1][Bits.empty(visits.count + 1).length];
        neverEmpty = Bits.empty(visits.count);
    }

    /** Empty if the decisions contradict each other. */
    static Optional<Region> of(Visits visits, int classes, List<Decision> decisions) {
        List<AllowedStarts> starts = new ArrayList<>(visits.starts);
        Map<Measure<Choice>, Limit<Choice>> counts = new LinkedHashMap<>();
        long leastLate = 0;
        long mostLate = Minutes.NEVER;
        for (Decision decision : decisions) {
            if (decision instanceof Decision.Starts window) {
                starts.set(window.visit(), starts.get(window.visit()).within(window.from(), window.to()));
            } else if (decision instanceof Decision.Counts count) {
                counts.merge(count.limit().measure(), count.limit(), Limit::and);
            } else if (decision instanceof Decision.WorstLateness lateness) {
                leastLate = Math.max(leastLate, lateness.least());
                mostLate = Math.min(mostLate, lateness.most());
            }
        }
        if (leastLate > mostLate || counts.values().stream().anyMatch(limit -> limit.least() > limit.most())) {
            return Optional.empty();
        }
        Decision.WorstLateness lateness = new Decision.WorstLateness(leastLate, mostLate);
        List<Count.Arc> forced = counts.values().stream()
                .filter(limit -> limit.least() >= 1 && limit.measure() instanceof Count.Arc)
                .map(limit -> (Count.Arc) limit.measure())
                .toList();
        List<Precedence> precedences = visits.precedencesWith(forced);
        if (!forced.isEmpty()
                && !Contradictions.among(visits.starts, precedences).isEmpty()) {
            return Optional.empty();
        }
        return StartBounds.narrow(starts, precedences).map(narrowed -> {
            Region region = new Region(visits, classes, narrowed, lateness);
            counts.values().forEach(region::impose);
            return region;
        });
    }

    /** Ruling columns out is better than a row where it says the same: it shrinks the pricing too. */
    private void impose(Limit<Choice> limit) {
        Measure<Choice> count = limit.measure();
        if (limit.most() == 0 && count instanceof Count.Presence presence) {
            Bits.add(absent[presence.workerClass()], presence.visit());
        } else if (limit.most() == 0 && count instanceof Count.Arc arc) {
            Bits.add(closedArcs[arc.from()], arc.to());
        } else if (limit.most() == 0 && count instanceof Count.Empty empty) {
            Bits.add(neverEmpty, empty.visit());
        } else if (count instanceof Count.Presence presence && limit.least() == 1 && hasOneSeat(presence.visit())) {
            Bits.add(neverEmpty, presence.visit());
            for (int other = 0; other < absent.length; other++) {
                if (other != presence.workerClass()) {
                    Bits.add(absent[other], presence.visit());
                }
            }
        } else {
            limits.add(limit);
        }
    }

    private boolean hasOneSeat(int visit) {
        return visits.day.visits().get(visit).seats() == 1;
    }

    /** Whether the count may still be both at most a whole number and more than it. */
    boolean straddles(Count count, double low) {
        return limits.stream()
                .filter(limit -> limit.measure().equals(count))
                .allMatch(limit -> limit.least() <= low && low < limit.most());
    }

    boolean allows(WorkerClass workers, int visit) {
        return !Bits.has(absent[workers.number], visit);
    }

    boolean allowsArc(int from, int to) {
        return !Bits.has(closedArcs[from], to);
    }

    boolean allows(Vacancy vacancy) {
        return !Bits.has(neverEmpty, vacancy.visit);
    }

    /**
     * The path's earliest starts here, or null if it cannot be worked here.
     *
     * @param held whether linked visits must keep the starts that they were priced with
     */
    long @Nullable [] earliestStarts(Path path, boolean held) {
        WorkerClass workers = path.workers;
        long[] earliest = new long[path.visits.length];
        long free = workers.sample.shiftStart();
        for (int i = 0; ; i++) {
            int from = path.stopAt(i - 1);
            int to = path.stopAt(i);
            long arrival = path.rests.get(i).arrival(free, workers.leg(from, to));
            if (!allowsArc(from, to)) {
                return null;
            }
            if (to == workers.home) {
                return arrival <= workers.sample.shiftEnd() ? earliest : null;
            }
            boolean keeps = held && visits.ties.isLinked(to);
            earliest[i] = workable[to].firstFrom(keeps ? Math.max(arrival, path.starts[i]) : arrival);
            if (earliest[i] == AllowedStarts.TOO_LATE
                    || !allows(workers, to)
                    || (keeps && earliest[i] != path.starts[i])) {
                return null;
            }
            free = earliest[i] + visits.duration[to];
        }
    }

    /** The latest starts of a path that can be worked here. */
    long[] latestStarts(Path path) {
        long[] latest = new long[path.visits.length];
        long deadline = path.workers.sample.shiftEnd();
        for (int i = path.visits.length - 1; i >= 0; i--) {
            int visit = path.visits[i];
            long free = path.rests.get(i + 1).departure(deadline, path.workers.leg(visit, path.stopAt(i + 1)));
            latest[i] = workable[visit].lastUpTo(free - visits.duration[visit]);
            deadline = latest[i];
        }
        return latest;
    }
}
