/**
 * Small numerical tools that know no thermodynamics. Start at {@code CurveTracer}, which follows
 * every line of a phase diagram. {@code DenseLu} and {@code Bisection} serve hot loops, and {@code
 * DenseAlgebra} everything else.
 */
package org.downcomer.numerics;
