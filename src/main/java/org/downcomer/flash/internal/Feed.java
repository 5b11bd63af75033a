package org.downcomer.flash.internal;

import java.util.Arrays;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.PhaseModel;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;

/** A mixture without its absent components. */
public final class Feed {
  /** A smaller mole fraction would underflow when a K value divides it, and counts as zero. */
  static final double NEGLIGIBLE = 1e-250;

  public final Fluid fluid;

  /** Where each component stands in the caller's fluid. */
  public final int[] positions;

  final PhaseModel model;
  final double[] z;
  final int size;

  private Feed(Fluid fluid, int[] positions, double[] z) {
    this.fluid = fluid;
    this.positions = positions;
    this.z = z;
    model = PhaseModels.of(fluid);
    size = z.length;
  }

  public static Feed of(Fluid fluid, double[] composition) {
    double[] all = Require.composition(composition, fluid.size());
    for (int i = 0; i < all.length; i++) {
      all[i] = all[i] < NEGLIGIBLE ? 0 : all[i];
    }
    int[] positions = Vectors.positiveIndices(all);
    if (positions.length == all.length) {
      return new Feed(fluid, positions, all);
    }
    return new Feed(fluid.subset(positions), positions, Vectors.gather(all, positions));
  }

  /** A feed of all the fluid's components, whose fractions its owner overwrites. */
  static Feed workspace(Fluid fluid) {
    double[] ones = new double[fluid.size()];
    Arrays.fill(ones, 1);
    return of(fluid, ones);
  }

  Component component(int index) {
    return fluid.components().get(index);
  }

  /** Li's estimate of a composition's critical temperature: the mean by volume, in K. */
  double meanCriticalTemperature(double[] x) {
    double sum = 0;
    double whole = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * model.molecularSize(i) * component(i).criticalTemperature();
      whole += x[i] * model.molecularSize(i);
    }
    return sum / whole;
  }

  /** The share of the moles that are above their own critical temperatures. */
  double gasShare(double temperature, double[] x) {
    double gas = 0;
    for (int i = 0; i < size; i++) {
      gas += component(i).criticalTemperature() < temperature ? x[i] : 0;
    }
    return gas;
  }

  /** Kay's estimate: the mean by mole, in K. */
  double kayCriticalTemperature(double[] x) {
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += x[i] * component(i).criticalTemperature();
    }
    return sum;
  }

  /** In K. */
  double leastCriticalTemperature() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, component(i).criticalTemperature());
    }
    return least;
  }

  /** Prausnitz and Gunn's estimate in Pa. A mixture's true critical pressure is usually higher. */
  double meanCriticalPressure() {
    double temperature = 0;
    double volume = 0;
    for (int i = 0; i < size; i++) {
      temperature += z[i] * component(i).criticalTemperature();
      volume += z[i] * component(i).criticalTemperature() / component(i).criticalPressure();
    }
    return temperature / volume;
  }
}
