package org.tandem.repair;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.list.ListSwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tandem.repair.model.Duty;
import org.tandem.repair.model.Mending;
import org.tandem.repair.model.Rules;
import org.tandem.repair.model.Slot;
import org.tandem.repair.model.Tour;
import org.tandem.repair.moves.Reworks;

/** Timefold, set up for repairs: late acceptance over reworks and its own list moves. */
final class Solvers {

    private static final int LATE_ACCEPTANCE = 8;

    /** Timefold's own moves seldom fit a tight day, so they get a small share. */
    private static final double REWORKS_FOR_EACH_PLAIN_MOVE = 8;

    private final SolverFactory<Mending> factory;

    /** Built when first used, and once, because that takes longer than most repairs. */
    private static final class Usual {
        static final Solvers INSTANCE = new Solvers(EnvironmentMode.NO_ASSERT);
    }

    static Solvers usual() {
        return Usual.INSTANCE;
    }

    @SuppressWarnings("unchecked") // The builders take varargs of raw and generic types.
    Solvers(EnvironmentMode mode) {
        UnionMoveSelectorConfig moves = new UnionMoveSelectorConfig()
                .withMoveSelectors(
                        new MoveIteratorFactoryConfig()
                                .withMoveIteratorFactoryClass(Reworks.class)
                                .withFixedProbabilityWeight(2 * REWORKS_FOR_EACH_PLAIN_MOVE),
                        new ListChangeMoveSelectorConfig().withFixedProbabilityWeight(1.0),
                        new ListSwapMoveSelectorConfig().withFixedProbabilityWeight(1.0));
        factory = SolverFactory.create(new SolverConfig()
                .withClassLoader(Mending.class.getClassLoader())
                .withEnvironmentMode(mode)
                .withSolutionClass(Mending.class)
                .withEntityClasses(Tour.class, Duty.class, Slot.class)
                .withConstraintProviderClass(Rules.class)
                .withPhases(new LocalSearchPhaseConfig()
                        .withMoveSelectorConfig(moves)
                        .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(LATE_ACCEPTANCE))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))));
    }

    /** @param patience how many steps without a new best it goes on for, given the best so far */
    Mending solve(Mending start, Effort effort, ToLongFunction<Mending> patience) {
        DefaultSolver<Mending> solver = (DefaultSolver<Mending>) factory.buildSolver();
        solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            private @Nullable Mending best;
            private long steps;
            private long lastStep;

            @Override
            @SuppressWarnings("ReferenceEquality") // Each new best is a new clone.
            public void stepEnded(AbstractStepScope<Mending> step) {
                Mending leader = step.getPhaseScope().getSolverScope().getBestSolution();
                if (leader != best) {
                    best = leader;
                    lastStep = Math.min(effort.steps(), steps + patience.applyAsLong(leader));
                }
                if (steps++ >= lastStep || effort.stopRequested().getAsBoolean()) {
                    solver.terminateEarly();
                }
            }
        });
        return solver.solve(start);
    }

    /** The solution as it is, timed and scored. */
    Mending score(Mending mending) {
        SolutionManager.create(factory).update(mending);
        return mending;
    }
}
