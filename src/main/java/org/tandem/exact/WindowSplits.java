package org.tandem.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tandem.colgen.Mix;
import org.tandem.day.Minutes;
import org.tandem.timing.Precedence;

/**
 * Finds where to split a visit's window so that neither half holds the mix (Dohn, Rasmussen and Larsen).
 *
 * <p>Each picked path needs a visit to start no earlier than some time and no later than another, whether it takes
 * that visit itself or one that is tied to it. A split is as good as the lesser of the amounts that it rules out on
 * its two sides. The paper puts it as late as it can be. That is kept for paths that could simply wait, but a true
 * clash is split in the middle, so that neither side can get round it by a minute.
 */
final class WindowSplits {
    /** What a picked path needs of one visit's start. */
    private record Need(long time, double amount) {}

    private final Visits visits;
    private final Region region;

    /** By visit: the picked paths' earliest and latest starts of it. */
    private final List<List<Need>> earliest = new ArrayList<>();

    private final List<List<Need>> latest = new ArrayList<>();

    WindowSplits(RouteModel model, Region region, Mix<Choice> mix) {
        this.visits = model.visits;
        this.region = region;
        for (int visit = 0; visit < visits.count; visit++) {
            earliest.add(new ArrayList<>());
            latest.add(new ArrayList<>());
        }
        for (Mix.Share<Choice> share : mix.shares()) {
            if (share.column() instanceof Path path) {
                long[] first = Objects.requireNonNull(region.earliestStarts(path, model.timeCuts.areOn()));
                long[] last = region.latestStarts(path);
                for (int i = 0; i < first.length; i++) {
                    int visit = path.visits[i];
                    // Past its due time a path costs more, and so is no longer the same column.
                    long free = visits.latenessWeight > 0 ? Math.max(first[i], visits.due(visit)) : last[i];
                    earliest.get(visit).add(new Need(first[i], share.amount()));
                    latest.get(visit).add(new Need(Math.min(last[i], free), share.amount()));
                }
            }
        }
    }

    /** For each visit, the best split that paths on both sides cannot survive, even by starting later. */
    List<Fork> ofClashes(boolean shared) {
        List<Fork> forks = new ArrayList<>();
        for (int visit = 0; visit < visits.count; visit++) {
            if (visits.ties.isShared(visit) == shared) {
                bestSplit(visit, latest, true).ifPresent(forks::add);
            }
        }
        return forks;
    }

    /**
     * Splits where the earliest starts break a precedence, though the paths could each wait. If there are none, and
     * no clashes, the earliest starts are a timetable for the mix, with uncovered visits as their windows open.
     */
    List<Fork> ofBreaches() {
        List<List<Need>> starts = new ArrayList<>(earliest);
        for (int visit = 0; visit < visits.count; visit++) {
            if (starts.get(visit).isEmpty()) {
                starts.set(visit, List.of(new Need(region.starts.get(visit).first(), Mix.WHOLE)));
            }
        }
        List<Fork> forks = new ArrayList<>();
        for (int visit = 0; visit < visits.count; visit++) {
            if (visits.ties.isShared(visit)) {
                bestSplit(visit, starts, false).ifPresent(forks::add);
            }
        }
        return forks;
    }

    private Optional<Fork> bestSplit(int visit, List<List<Need>> lastStarts, boolean midway) {
        List<Need> notBefore = new ArrayList<>();
        List<Need> notAfter = new ArrayList<>();
        for (Precedence link : visits.ties.into.get(visit)) {
            earliest.get(link.before()).forEach(need -> notBefore.add(new Need(need.time + link.gap(), need.amount)));
        }
        for (Precedence link : visits.ties.from.get(visit)) {
            lastStarts.get(link.after()).forEach(need -> notAfter.add(new Need(need.time - link.gap(), need.amount)));
        }
        notBefore.sort(Comparator.comparingLong(need -> -need.time));
        Fork best = null;
        double tooLate = 0;
        for (Need need : notBefore) {
            tooLate += need.amount;
            double tooEarly = notAfter.stream()
                    .filter(other -> other.time < need.time)
                    .mapToDouble(Need::amount)
                    .sum();
            double balance = Math.min(tooLate, tooEarly);
            boolean splits = need.time > region.starts.get(visit).first()
                    && need.time <= region.starts.get(visit).last();
            if (splits && balance > (best == null ? 0 : best.promise() + Mix.WHOLE)) {
                long split = midway ? midway(notAfter, need.time) : need.time;
                best = new Fork(
                        new Decision.Starts(visit, 0, split - 1),
                        new Decision.Starts(visit, split, Minutes.NEVER),
                        balance);
            }
        }
        return Optional.ofNullable(best);
    }

    /** Half way back from a time to the last of the needs before it, in whole minutes. */
    private static long midway(List<Need> notAfter, long time) {
        long before = notAfter.stream()
                .mapToLong(Need::time)
                .filter(other -> other < time)
                .max()
                .orElse(time);
        return time - (time - before) / (2 * Minutes.ONE) * Minutes.ONE;
    }

    /** The greatest lateness of any picked path. */
    long worstLateness() {
        long worst = 0;
        for (int visit = 0; visit < visits.count; visit++) {
            for (Need need : earliest.get(visit)) {
                worst = Math.max(worst, visits.lateness(visit, need.time));
            }
        }
        return worst;
    }
}
