package org.downcomer.column.rules;

import org.downcomer.column.Basis;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;

/** What a mole counts for on a basis: 1, its mass in kg, or its standard liquid volume in m3. */
public final class PerMole {
  private PerMole() {}

  /** Throws an {@code IllegalArgumentException} for want of a molar mass. */
  public static double of(Component component, Basis basis) {
    return switch (basis) {
      case MOLE -> 1;
      case MASS ->
          component
              .molarMass()
              .orElseThrow(
                  () -> new IllegalArgumentException("a value by mass needs every molar mass"));
      case VOLUME -> OilBasis.standardVolume(component);
    };
  }

  /** Of each component. */
  public static double[] of(Fluid fluid, Basis basis) {
    double[] weights = new double[fluid.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = of(fluid.components().get(i), basis);
    }
    return weights;
  }

  /** The sum over some amounts. */
  public static double sum(Fluid fluid, Basis basis, double[] amounts) {
    double sum = 0;
    for (int i : Vectors.positiveIndices(amounts)) {
      sum += amounts[i] * of(fluid.components().get(i), basis);
    }
    return sum;
  }

  /** The same amounts, or weights, with none for water. */
  public static double[] dry(Fluid fluid, double[] amounts) {
    double[] dry = amounts.clone();
    for (int i = 0; i < dry.length; i++) {
      dry[i] = Water.is(fluid.components().get(i)) ? 0 : dry[i];
    }
    return dry;
  }
}
