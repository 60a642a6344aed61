package org.tandem.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tandem.day.TravelTimes;
import org.tandem.timing.AllowedStarts;
import org.tandem.timing.BreakRun;

/**
 * The cheapest paths for one class of workers at the master's prices: a shortest path problem with resources, solved
 * by extending labels in order of time and dropping the dominated ones (Feillet, Dejax, Gendreau and Gueguen).
 *
 * <p>Nothing here assumes the triangle inequality. A visit starts as early as it can, and also just after each moment
 * at which a time cut stops charging for it.
 */
final class PathSearch {
    /** Bounds the memory. A search that gets this far is not exact. */
    private static final int MOST_LABELS = 2_000_000;

    private static final int GAINFUL_PASSED = 3;

    /** A label, the breaks that take it home, and the cost of the whole path. */
    private record Ending(Label label, BreakRun rest, double cost) {}

    private final RouteModel model;
    private final Visits visits;
    private final Region region;
    private final Closings closings;
    private final Tolls tolls;
    private final WorkerClass workers;
    private final boolean rough;

    /** The most labels that are kept at a visit. */
    private final int width;

    private final Front[] fronts;

    /** By visit; NaN where these workers are not to go. */
    private final double[] visitTolls;

    /** The best ending from each last visit, which makes the paths differ. */
    private final @Nullable Ending[] endings;

    private final PriorityQueue<Label> queue = new PriorityQueue<>((a, b) -> Long.compare(a.start, b.start));

    /** Most labels are dominated at birth, so each is drafted in one that is only replaced once it is kept. */
    private Label draft;

    private int labelsMade;
    private boolean overlookedAny;

    PathSearch(
            RouteModel model,
            Region region,
            Closings closings,
            Tolls tolls,
            WorkerClass workers,
            boolean rough,
            int width,
            Front[] fronts) {
        this.model = model;
        this.visits = model.visits;
        this.region = region;
        this.closings = closings;
        this.tolls = tolls;
        this.workers = workers;
        this.rough = rough;
        this.width = width;
        this.fronts = fronts;
        visitTolls = tolls.ofVisits(workers);
        for (int visit = 0; visit < visits.count; visit++) {
            boolean open = region.allows(workers, visit)
                    && model.clusters.offers(workers, visit)
                    && (!rough || visitTolls[visit] < 0);
            visitTolls[visit] = open ? visitTolls[visit] : Double.NaN;
            fronts[visit].clear();
        }
        endings = new Ending[visits.count];
        draft = newLabel();
        overlookedAny = rough;
    }

    private Label newLabel() {
        return new Label(visits.count, tolls.subsetRowCount());
    }

    /** Whether the search was exact. */
    boolean run(BooleanSupplier stop) {
        Label first = newLabel();
        first.visit = workers.home;
        first.free = workers.sample.shiftStart();
        first.cost = tolls.ofRoute;
        first.breaksLeft = workers.rests.all;
        extend(first);
        for (int taken = 1; !queue.isEmpty(); taken++) {
            if (labelsMade > MOST_LABELS || (taken % 256 == 0 && stop.getAsBoolean())) {
                return false;
            }
            Label label = queue.remove();
            if (!label.dominated) {
                end(label);
                extend(label);
            }
        }
        return !overlookedAny;
    }

    private void extend(Label label) {
        int from = label.visit;
        int gainful = 0;
        long lastGainfulEnd = 0;
        for (int to : workers.successors[from]) {
            // A path seldom idles past several visits that it could have done at a gain.
            if (rough && gainful >= GAINFUL_PASSED && visits.opening[to] > lastGainfulEnd) {
                return;
            }
            if (Bits.has(label.banned, to) || Double.isNaN(visitTolls[to]) || !region.allowsArc(from, to)) {
                continue;
            }
            int leg = workers.leg(from, to);
            double load = workers.capacityMatters ? label.load + visits.load[to] : 0;
            if (!workers.sample.canCarry(load) || (from != workers.home && model.clusters.dropsArc(from, to, leg))) {
                continue;
            }
            double cost = label.cost + visits.travelWeight * leg + tolls.ofArc(from, to) + visitTolls[to];
            if (gainful < GAINFUL_PASSED && cost < label.cost && label.free + leg <= region.workable[to].last()) {
                gainful++;
                lastGainfulEnd =
                        Math.max(lastGainfulEnd, Math.max(label.free + leg, visits.opening[to]) + visits.duration[to]);
            }
            // Every subset of the breaks that are left, down to none, can be taken on the way.
            for (int taken = label.breaksLeft; ; taken = (taken - 1) & label.breaksLeft) {
                for (BreakRun rest : workers.rests.runs[taken]) {
                    arrive(label, to, rest, label.breaksLeft & ~taken, rest.arrival(label.free, leg), cost, load);
                }
                if (taken == 0) {
                    break;
                }
            }
        }
    }

    private void arrive(
            Label parent, int visit, BreakRun rest, int breaksLeft, long arrival, double cost, double load) {
        AllowedStarts starts = region.workable[visit];
        RestOptions rests = workers.rests;
        long lastFree = Math.min(rests.firstClosing[breaksLeft], workers.sample.shiftEnd() - rests.length[breaksLeft]);
        long start = starts.firstFrom(arrival);
        while (start + visits.duration[visit] <= lastFree) {
            draft.parent = parent;
            draft.restOnTheWay = rest;
            draft.visit = visit;
            draft.start = start;
            draft.free = start + visits.duration[visit];
            draft.breaksLeft = breaksLeft;
            draft.load = load;
            draft.cost = cost + visits.latenessWeight * visits.lateness(visit, start) + countSubsetRows(parent, visit);
            boolean timeMatters = !tolls.timeCuts.get(visit).isEmpty();
            draft.cost += timeMatters ? tolls.ofStart(visit, start) : 0;
            remember(parent, visit);
            keepDraft();
            start = timeMatters ? starts.firstFrom(nextCheaperStart(visit, start)) : AllowedStarts.TOO_LATE;
        }
    }

    private long nextCheaperStart(int visit, long start) {
        long next = AllowedStarts.TOO_LATE;
        for (Tolls.Toll<TimeCut> toll : tolls.timeCuts.get(visit)) {
            if (toll.measure().second() == visit && toll.measure().until() > start) {
                next = Math.min(next, toll.measure().until());
            }
        }
        return next;
    }

    /** Updates the draft's half-counted subset rows, and returns the toll of those that the visit completes. */
    private double countSubsetRows(Label parent, int visit) {
        double toll = 0;
        for (int word = 0; word < draft.halfRows.length; word++) {
            long half = parent.halfRows[word] & tolls.rowsRemembering[visit][word];
            toll += tolls.ofSubsetRows(word, half & tolls.rowsCounting[visit][word]);
            draft.halfRows[word] = half ^ tolls.rowsCounting[visit][word];
        }
        return toll;
    }

    /** A rough search never compares bans, so it may as well remember them all, and make only elementary paths. */
    private void remember(Label parent, int visit) {
        long[] kept = model.memory.kept[visit];
        long[] notAfter = visits.ties.notAfter[visit];
        long[] closed = closings.before(draft.free);
        long always = rough ? -1L : 0;
        for (int word = 0; word < kept.length; word++) {
            draft.banned[word] = (parent.banned[word] & (kept[word] | always)) | notAfter[word] | closed[word];
        }
    }

    private void keepDraft() {
        Front front = fronts[draft.visit];
        if (front.add(draft, tolls, rough)) {
            queue.add(draft);
            draft = newLabel();
            labelsMade++;
            if (front.size() > width) {
                front.dropDearest();
                overlookedAny = true;
            }
        }
    }

    private void end(Label label) {
        int leg = workers.leg(label.visit, workers.home);
        double cost = label.cost + visits.travelWeight * leg + tolls.ofArc(label.visit, workers.home);
        Ending best = endings[label.visit];
        if (leg == TravelTimes.NO_WAY
                || !region.allowsArc(label.visit, workers.home)
                || (best != null && best.cost <= cost)) {
            return;
        }
        for (BreakRun rest : workers.rests.runs[label.breaksLeft]) {
            if (rest.arrival(label.free, leg) <= workers.sample.shiftEnd()) {
                endings[label.visit] = new Ending(label, rest, cost);
                return;
            }
        }
    }

    int labelsMade() {
        return labelsMade;
    }

    /** The priced cost of the cheapest path; infinite if there is none. */
    double leastCost() {
        double least = Double.POSITIVE_INFINITY;
        for (Ending ending : endings) {
            least = ending == null ? least : Math.min(least, ending.cost);
        }
        return least;
    }

    /** Up to so many of the cheapest paths with a priced cost below the ceiling. */
    List<Path> cheapest(int wanted, double ceiling) {
        return Arrays.stream(endings)
                .filter(Objects::nonNull)
                .filter(ending -> ending.cost < ceiling)
                .sorted(Comparator.comparingDouble(Ending::cost))
                .limit(wanted)
                .map(this::pathOf)
                .toList();
    }

    private Path pathOf(Ending ending) {
        Deque<Label> labels = new ArrayDeque<>();
        for (Label label = ending.label; label.parent != null; label = label.parent) {
            labels.push(label);
        }
        List<BreakRun> rests = new ArrayList<>();
        labels.forEach(label -> rests.add(label.restOnTheWay));
        rests.add(ending.rest);
        return new Path(
                workers,
                labels.stream().mapToInt(label -> label.visit).toArray(),
                labels.stream()
                        .mapToInt(label -> tolls.bestDemand(workers, label.visit))
                        .toArray(),
                rests,
                labels.stream().mapToLong(label -> label.start).toArray(),
                model.timeCuts.areOn());
    }
}
