package org.tandem.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tandem.colgen.Limit;
import org.tandem.colgen.Mix;
import org.tandem.timing.Precedence;

/** Finds violated {@link TimeCut}s, and keeps those that are in force. */
final class TimeCuts {
    private static final int MOST = 200;
    private static final double LEAST_VIOLATION = 0.05;

    private final Visits visits;
    private final Tactics.TimeCuts mode;
    private final List<TimeCut> cuts = new ArrayList<>();

    TimeCuts(Visits visits, Tactics.TimeCuts mode) {
        this.visits = visits;
        this.mode = visits.ties.given.isEmpty() ? Tactics.TimeCuts.NONE : mode;
    }

    /** With cuts, a path must keep the starts of its linked visits, since its coefficients depend on them. */
    boolean areOn() {
        return mode != Tactics.TimeCuts.NONE;
    }

    List<Limit<Choice>> limits() {
        return cuts.stream().map(cut -> Limit.atMost(cut, 1)).toList();
    }

    /** Adds the most violated cut of each precedence, and says if it added any. Only starts in the mix can be it. */
    boolean separate(Mix<Choice> mix) {
        if (!areOn()) {
            return false;
        }
        double threshold = mode == Tactics.TimeCuts.LIMITED ? 2 - Mix.WHOLE : 1 + LEAST_VIOLATION;
        List<TimeCut> found = new ArrayList<>();
        for (int visit = 0; visit < visits.count; visit++) {
            List<Long> starts = visits.ties.isLinked(visit) ? startsOf(visit, mix) : List.of();
            for (Precedence link : visits.ties.from.get(visit)) {
                starts.stream()
                        .filter(start -> link.after() != link.before())
                        .map(start -> cutAt(link, start))
                        .max(Comparator.comparingDouble(mix::total))
                        .filter(cut -> mix.total(cut) >= threshold)
                        .ifPresent(found::add);
            }
        }
        if (cuts.size() + found.size() > MOST) {
            cuts.removeIf(cut -> mix.total(cut) < 1 - Mix.WHOLE);
        }
        int before = cuts.size();
        found.stream().filter(cut -> !cuts.contains(cut)).limit(MOST - before).forEach(cuts::add);
        return cuts.size() > before;
    }

    private TimeCut cutAt(Precedence link, long start) {
        return new TimeCut(
                link.before(), start, shareOf(link.before()), link.after(), start + link.gap(), shareOf(link.after()));
    }

    private double shareOf(int visit) {
        return 1.0 / visits.day.visits().get(visit).seats();
    }

    private static List<Long> startsOf(int visit, Mix<Choice> mix) {
        List<Long> starts = new ArrayList<>();
        for (Choice choice : mix.columns()) {
            if (choice instanceof Path path) {
                for (int i = 0; i < path.visits.length; i++) {
                    if (path.visits[i] == visit) {
                        starts.add(path.starts[i]);
                    }
                }
            }
        }
        return starts;
    }
}
