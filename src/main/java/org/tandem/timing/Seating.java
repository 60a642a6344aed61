package org.tandem.timing;

import java.util.Arrays;
import java.util.List;
import org.tandem.day.Visit;
import org.tandem.day.Worker;

/** Gives a visit's seats to different workers who are allowed on them: a bipartite matching by augmenting paths. */
public final class Seating {
    /** A seat that nobody takes. */
    public static final int EMPTY = -1;

    private final Visit visit;
    private final List<Worker> workers;
    private final int[] taker;

    private Seating(Visit visit, List<Worker> workers) {
        this.visit = visit;
        this.workers = workers;
        this.taker = new int[visit.seats()];
        Arrays.fill(taker, EMPTY);
    }

    /** For each seat, the position in {@code workers} of its taker, or {@link #EMPTY}; as many filled as can be. */
    public static int[] of(Visit visit, List<Worker> workers) {
        Seating seating = new Seating(visit, workers);
        int filled = 0;
        for (int worker = 0; worker < workers.size() && filled < visit.seats(); worker++) {
            if (seating.seat(worker, new boolean[visit.seats()])) {
                filled++;
            }
        }
        return seating.taker;
    }

    /** The most seats that these workers can fill. */
    public static int mostFilled(Visit visit, List<Worker> workers) {
        return (int) Arrays.stream(of(visit, workers))
                .filter(worker -> worker != EMPTY)
                .count();
    }

    private boolean seat(int worker, boolean[] tried) {
        for (int seat = 0; seat < taker.length; seat++) {
            if (!tried[seat] && visit.allows(workers.get(worker), seat)) {
                tried[seat] = true;
                if (taker[seat] == EMPTY || seat(taker[seat], tried)) {
                    taker[seat] = worker;
                    return true;
                }
            }
        }
        return false;
    }
}
