package org.downcomer.column;

import org.downcomer.fluid.Fluid;

/** The immutable mole fractions of a stream, in the fluid's order. */
public final class Composition {
  private final Fluid fluid;
  private final double[] fractions;

  /** Takes the array as its own. */
  Composition(Fluid fluid, double[] fractions) {
    this.fluid = fluid;
    this.fractions = fractions;
  }

  /** The mole fraction of the component at a position in the fluid. */
  public double get(int component) {
    return fractions[component];
  }

  /** The mole fraction of a named component. */
  public double get(String component) {
    return fractions[fluid.indexOf(component)];
  }

  /** All mole fractions. */
  public double[] toArray() {
    return fractions.clone();
  }
}
