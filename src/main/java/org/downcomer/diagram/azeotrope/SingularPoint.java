package org.downcomer.diagram.azeotrope;

import java.util.Arrays;
import java.util.List;
import org.downcomer.numerics.Vectors;

/** A liquid that boils without changing: a pure component or an azeotrope. It is immutable. */
public final class SingularPoint {
  /** What the residue curves around a point do. They run toward higher boiling points. */
  public enum Kind {
    /** All leave it. It boils lowest in its region, and tends to the top of a column. */
    UNSTABLE_NODE,
    /** Some arrive and some leave. It is no product of a simple column. */
    SADDLE,
    /** All arrive. It boils highest in its region, and tends to the bottom. */
    STABLE_NODE
  }

  private final double temperature;
  private final double[] composition;
  private final List<double[]> liquids;
  private final int arrivals;

  /** Takes the number of independent directions from which residue curves arrive. */
  SingularPoint(double temperature, double[] composition, List<double[]> liquids, int arrivals) {
    this.temperature = temperature;
    this.composition = composition;
    this.liquids = liquids;
    this.arrivals = arrivals;
  }

  /** The boiling point in K. */
  public double temperature() {
    return temperature;
  }

  /** The mole fractions of the vapor, and of the liquid as a whole, in the fluid's order. */
  public double[] composition() {
    return composition.clone();
  }

  /** How many components it holds. */
  public int order() {
    return Vectors.positiveIndices(composition).length;
  }

  /** Whether its liquid is two, which a decanter can part. */
  public boolean isHeterogeneous() {
    return !liquids.isEmpty();
  }

  /** The mole fractions of those two liquids, the lighter first; none if it is homogeneous. */
  public List<double[]> liquids() {
    return liquids.stream().map(double[]::clone).toList();
  }

  /** Its kind among all the components of the fluid. */
  public Kind kind() {
    return arrivals == 0
        ? Kind.UNSTABLE_NODE
        : arrivals == composition.length - 1 ? Kind.STABLE_NODE : Kind.SADDLE;
  }

  /** Its topological index: 1 or -1. */
  int index() {
    return arrivals % 2 == 0 ? 1 : -1;
  }

  @Override
  public String toString() {
    return kind() + " at " + temperature + " K, " + Arrays.toString(composition);
  }
}
