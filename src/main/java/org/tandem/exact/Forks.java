package org.tandem.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tandem.colgen.Mix;
import org.tandem.day.Minutes;
import org.tandem.timing.Contradictions;

/** Lists the ways to branch on a mix. The kinds take turns, so that strong branching gets to see the best of each. */
final class Forks {
    private Forks() {}

    static List<List<Decision>> of(RouteModel model, Region region, Mix<Choice> mix) {
        Optional<Fork> tier = ofTiers(model, region, mix);
        if (tier.isPresent()) {
            return List.of(tier.get().sides());
        }
        WindowSplits splits = new WindowSplits(model, region, mix);
        Map<Count, Double> counts = countsOf(mix);
        List<List<Fork>> kinds = new ArrayList<>();
        kinds.add(ofWorstLateness(model, region, splits));
        kinds.add(fractional(counts, Count.Empty.class));
        kinds.add(splits.ofClashes(true));
        kinds.add(fractional(counts, Count.Routes.class));
        kinds.add(fractional(counts, Count.Presence.class));
        kinds.add(fractional(counts, Count.Arc.class));
        kinds.add(splits.ofClashes(false));
        List<Fork> forks = inTurns(kinds);
        if (forks.isEmpty()) {
            forks.addAll(ofLoop(model, region, counts));
        }
        if (forks.isEmpty()) {
            forks.addAll(inTurns(List.of(splits.ofBreaches())));
        }
        return forks.stream().map(Fork::sides).distinct().toList();
    }

    /**
     * Where the mix beats the incumbent by covering more, or else by earning more points, that is the question to
     * settle first: can any schedule do a whole step better? On the side that must, a node fails as soon as its mix is
     * a hair short, long before its cost would have caught up with the incumbent's.
     */
    private static Optional<Fork> ofTiers(RouteModel model, Region region, Mix<Choice> mix) {
        for (Count tier : model.tiers) {
            double total = mix.total(tier);
            double known = model.incumbent.stream().mapToDouble(tier::of).sum();
            boolean lessIsBetter = tier instanceof Count.Uncovered;
            double lowSide = lessIsBetter ? known - 1 : known;
            boolean beatsIncumbent = lessIsBetter ? total < known - Mix.WHOLE : total > known + Mix.WHOLE;
            if (!model.incumbent.isEmpty() && beatsIncumbent) {
                return region.straddles(tier, lowSide) ? Optional.of(Fork.between(tier, lowSide, 1)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    private static List<Fork> inTurns(List<List<Fork>> kinds) {
        List<List<Fork>> sorted = kinds.stream()
                .map(kind -> kind.stream()
                        .sorted(Comparator.comparingDouble(fork -> -fork.promise()))
                        .toList())
                .toList();
        int longest = sorted.stream().mapToInt(List::size).max().orElse(0);
        List<Fork> forks = new ArrayList<>();
        for (int turn = 0; turn < longest; turn++) {
            for (List<Fork> kind : sorted) {
                if (turn < kind.size()) {
                    forks.add(kind.get(turn));
                }
            }
        }
        return forks;
    }

    /** The greatest lateness is no sum over paths, so the master only charges for what branching has fixed of it. */
    private static List<Fork> ofWorstLateness(RouteModel model, Region region, WindowSplits splits) {
        long worst = splits.worstLateness();
        if (model.visits.maxLatenessWeight == 0 || worst <= region.worstLateness) {
            return List.of();
        }
        return List.of(new Fork(
                new Decision.WorstLateness(0, worst - 1), new Decision.WorstLateness(worst, Minutes.NEVER), 1));
    }

    /**
     * Whole paths may wait for each other in a ring. Splitting windows would only creep forward by the ring's length at
     * a time, so the branch is on one of its arcs; once all of them are forced, the region is plainly empty.
     */
    private static List<Fork> ofLoop(RouteModel model, Region region, Map<Count, Double> counts) {
        List<Count.Arc> arcs = counts.entrySet().stream()
                .filter(entry -> entry.getKey() instanceof Count.Arc && entry.getValue() > 0.5)
                .map(entry -> (Count.Arc) entry.getKey())
                .toList();
        return Contradictions.among(model.visits.starts, model.visits.precedencesWith(arcs)).stream()
                .filter(Contradictions.Loop.class::isInstance)
                .flatMap(loop -> arcs.stream().filter(arc -> loop.visits().containsAll(List.of(arc.from(), arc.to()))))
                .filter(arc -> region.straddles(arc, 0))
                .map(arc -> Fork.between(arc, 0, 1))
                .toList();
    }

    private static Map<Count, Double> countsOf(Mix<Choice> mix) {
        Map<Count, Double> counts = new LinkedHashMap<>();
        for (Mix.Share<Choice> share : mix.shares()) {
            if (share.column() instanceof Path path) {
                counts.merge(new Count.Routes(), share.amount(), Double::sum);
                for (int visit : path.visits) {
                    counts.merge(new Count.Presence(path.block(), visit), share.amount(), Double::sum);
                }
                for (int i = 0; i <= path.visits.length; i++) {
                    counts.merge(new Count.Arc(path.stopAt(i - 1), path.stopAt(i)), share.amount(), Double::sum);
                }
            } else if (share.column() instanceof Vacancy vacancy) {
                counts.merge(new Count.Empty(vacancy.visit), share.amount(), Double::sum);
            }
        }
        return counts;
    }

    private static List<Fork> fractional(Map<Count, Double> counts, Class<? extends Count> kind) {
        List<Fork> forks = new ArrayList<>();
        counts.forEach((count, total) -> {
            double offWhole = Math.abs(total - Math.rint(total));
            if (kind.isInstance(count) && offWhole > Mix.WHOLE) {
                forks.add(Fork.between(count, Math.floor(total), offWhole));
            }
        });
        return forks;
    }
}
