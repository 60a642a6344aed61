package org.tandem.colgen;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;

/** One linear program in GLOP, set up for many small changes with a warm start after each. */
final class Glop implements AutoCloseable {
    /**
     * Presolve and scaling would each rebuild the matrix and lose the basis. The default steepest-edge rule stays: on
     * these degenerate masters it takes a fifth of the pivots that Dantzig's does.
     */
    private static final String WARM = "use_scaling:false change_status_to_imprecise:false";

    /** No healthy solve of a master comes near this; it keeps a stalling one from outliving a stop by long. */
    private static final int MOST_PIVOTS = 50_000;

    final MPSolver solver;
    private final MPSolverParameters parameters;

    Glop() {
        Loader.loadNativeLibraries();
        solver = MPSolver.createSolver("GLOP");
        solver.setSolverSpecificParametersAsString(WARM + " max_number_of_iterations:" + MOST_PIVOTS);
        parameters = new MPSolverParameters();
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
    }

    /** Whether it found the optimum. The dual simplex suits changed bounds, and the primal added columns. */
    boolean solve(boolean dual) {
        MPSolverParameters.LpAlgorithmValues algorithm =
                dual ? MPSolverParameters.LpAlgorithmValues.DUAL : MPSolverParameters.LpAlgorithmValues.PRIMAL;
        parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, algorithm.swigValue());
        return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL;
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
