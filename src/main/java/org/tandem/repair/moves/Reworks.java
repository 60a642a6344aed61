package org.tandem.repair.moves;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.tandem.repair.model.Mending;

/** Hands Timefold's local search one rework after another. */
public final class Reworks implements MoveIteratorFactory<Mending, Rework> {

    private @Nullable Workbench workbench;

    /**
     * Restores starts and inserts what fits, before solving. This stands in for a construction heuristic, which could
     * not fill a visit's seats together, and spares Timefold building its graph of shadow variables for one more phase.
     */
    public static void sweep(Mending unsolved) {
        new Workbench(unsolved).sweep().applyUnwatched();
    }

    @Override
    public void phaseStarted(ScoreDirector<Mending> director) {
        workbench = new Workbench(director.getWorkingSolution());
    }

    @Override
    public long getSize(ScoreDirector<Mending> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Iterator<Rework> createOriginalMoveIterator(ScoreDirector<Mending> director) {
        throw new UnsupportedOperationException("Reworks come only at random");
    }

    /** The seed is the solution's and not the solver's, so that one solver factory serves every repair. */
    @Override
    public Iterator<Rework> createRandomMoveIterator(ScoreDirector<Mending> director, Random unused) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Rework next() {
                return Objects.requireNonNull(workbench).next();
            }
        };
    }
}
