package org.tandem.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tandem.colgen.Mix;
import org.tandem.day.Minutes;

/**
 * Shrinks each worker's network to the visits and legs that a good schedule is likely to use (Rasmussen, Justesen,
 * Dohn and Larsen). That gives up the proof. A visit that the mix leaves uncovered is offered to everybody.
 */
final class Clusters {
    private static final int FIXED_SIZE = 12;
    private static final long LONGEST_IDLE = 10 * Minutes.ONE;

    private final Visits visits;
    private final List<WorkerClass> classes;
    private final Tactics tactics;
    private final boolean[][] offered;
    private final boolean[] offeredToAll;

    Clusters(Visits visits, List<WorkerClass> classes, Tactics tactics) {
        this.visits = visits;
        this.classes = classes;
        this.tactics = tactics;
        offered = new boolean[classes.size()][visits.count];
        offeredToAll = new boolean[visits.count];
        List<List<Integer>> favourites =
                classes.stream().map(this::favouritesOf).toList();
        for (WorkerClass workers : classes) {
            List<Integer> own = favourites.get(workers.number);
            List<Integer> cluster = switch (tactics.clustering()) {
                case PREFERRED ->
                    own.stream().filter(visit -> pointsOf(workers, visit) > 0).toList();
                case FIXED -> own.subList(0, Math.min(own.size(), FIXED_SIZE));
                case NONE, DISJOINT -> List.of();
            };
            cluster.forEach(visit -> offered[workers.number][visit] = true);
        }
        if (tactics.clustering() == Tactics.Clustering.DISJOINT) {
            takeTurns(favourites);
        }
        for (int visit = 0; visit < visits.count; visit++) {
            offeredToAll[visit] = takers(visit) < seatsOf(visit)
                    || !visits.day.visits().get(visit).pin().workers().isEmpty();
        }
    }

    /** The visits that the workers can take, best liked first, with ties in an arbitrary but repeatable order. */
    private List<Integer> favouritesOf(WorkerClass workers) {
        List<Integer> own = new ArrayList<>(IntStream.range(0, visits.count)
                .filter(workers::canTake)
                .boxed()
                .toList());
        Collections.shuffle(own, new Random(workers.number));
        own.sort(Comparator.comparingDouble(visit -> -pointsOf(workers, visit)));
        return own;
    }

    private void takeTurns(List<List<Integer>> favourites) {
        for (boolean picked = true; picked; ) {
            picked = false;
            for (WorkerClass workers : classes) {
                List<Integer> left = favourites.get(workers.number);
                while (!left.isEmpty()
                        && (takers(left.get(0)) >= seatsOf(left.get(0)) || clashes(workers, left.get(0)))) {
                    left.remove(0);
                }
                if (!left.isEmpty()) {
                    offered[workers.number][left.remove(0)] = true;
                    picked = true;
                }
            }
        }
    }

    /** Whether the cluster holds a visit that can come neither before nor after this one. */
    private boolean clashes(WorkerClass workers, int visit) {
        return IntStream.range(0, visits.count)
                .anyMatch(other -> offered[workers.number][other]
                        && !workers.hasArc(visit, other)
                        && !workers.hasArc(other, visit));
    }

    private int takers(int visit) {
        return classes.stream()
                .filter(workers -> offered[workers.number][visit])
                .mapToInt(workers -> workers.members.size())
                .sum();
    }

    private int seatsOf(int visit) {
        return visits.day.visits().get(visit).seats();
    }

    private double pointsOf(WorkerClass workers, int visit) {
        return visits.day.visits().get(visit).pointsFor(workers.sample);
    }

    boolean offers(WorkerClass workers, int visit) {
        return offeredToAll[visit] || offered[workers.number][visit];
    }

    /** Whether the leg between two visits is left out, as the worker would surely wait long after it. */
    boolean dropsArc(int from, int to, int leg) {
        return tactics.dropIdleArcs()
                && visits.starts.get(to).first() - visits.starts.get(from).last() - visits.duration[from] - leg
                        > LONGEST_IDLE;
    }

    boolean expandAt(int depth) {
        return tactics.clustering() != Tactics.Clustering.NONE && (depth == 0 || tactics.expandEverywhere());
    }

    /** Offers the visits that the mix does not cover fully to everybody, and says if that is news. */
    boolean expand(Mix<Choice> mix) {
        double[] covered = new double[visits.count];
        for (Mix.Share<Choice> share : mix.shares()) {
            if (share.column() instanceof Path path) {
                for (int visit : path.visits) {
                    covered[visit] += share.amount();
                }
            }
        }
        boolean expanded = false;
        for (int visit = 0; visit < visits.count; visit++) {
            if (!offeredToAll[visit] && covered[visit] < seatsOf(visit) - Mix.WHOLE) {
                offeredToAll[visit] = true;
                expanded = true;
            }
        }
        return expanded;
    }
}
