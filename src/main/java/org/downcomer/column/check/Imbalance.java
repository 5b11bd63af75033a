package org.downcomer.column.check;

import org.downcomer.column.ColumnResult.Equation;

/**
 * The largest relative error of one kind of equation.
 *
 * @param stage counted from 1; 0 for an equation of the whole column
 * @param subject the component or spec concerned; empty text if none is
 */
public record Imbalance(Equation equation, int stage, String subject, double error) {}
