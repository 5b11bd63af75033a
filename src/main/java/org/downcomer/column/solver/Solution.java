package org.downcomer.column.solver;

import java.util.List;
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
    Layout layout,
    List<FlashedFeed> feeds,
    Journal journal,
    @Nullable State state,
    List<Double> duties,
    @Nullable Diagnosis diagnosis) {}
