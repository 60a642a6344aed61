package org.tandem.repair.moves;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;
import org.tandem.repair.model.Mending;

/** The opening of a repair, in place of a construction heuristic, which could not fill a visit's seats together. */
public final class Sweep implements PhaseCommand<Mending> {

    @Override
    public void changeWorkingSolution(ScoreDirector<Mending> director, BooleanSupplier terminated) {
        new Workbench(director.getWorkingSolution()).sweep().doMoveOnGenuineVariables(director);
        director.triggerVariableListeners();
    }
}
