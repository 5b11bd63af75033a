package org.downcomer.column.solver;

import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.LoopProblem;
import org.jspecify.annotations.Nullable;

/**
 * Where the solve of linked units ended. The problem's equations were last evaluated at the state.
 *
 * @param state the solution, else the nearest that was solved; null if there is neither
 * @param diagnosis null if the equations are solved
 */
public record LoopSolution(
    LoopProblem problem,
    AttemptLog attempts,
    @Nullable State state,
    @Nullable Diagnosis diagnosis) {}
