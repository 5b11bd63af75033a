package org.downcomer.column.solver;

import java.util.List;
import org.downcomer.column.continuation.AttemptLog;
import org.downcomer.column.diagnosis.Diagnosis;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.newton.IterationLog;
import org.downcomer.column.problem.ColumnLayout;
import org.jspecify.annotations.Nullable;

/**
 * Where a solve ended. Nothing changes it afterwards.
 *
 * @param layout of the column that the state belongs to, which for a failure may be at a lower
 *     pressure
 * @param state the solution, else the last profile; null if no iteration began
 * @param duties the heat in W that each stage takes from outside
 * @param diagnosis null if the equations are solved
 */
public record Solution(
    ColumnLayout layout,
    List<FlashedFeed> feeds,
    IterationLog log,
    AttemptLog attempts,
    @Nullable State state,
    List<Double> duties,
    @Nullable Diagnosis diagnosis) {}
