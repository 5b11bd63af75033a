package org.downcomer.diagram.binary;

/** One phase at a point of a binary diagram. */
public final class BinaryPhase {
  private final double[] composition;
  private final double molarVolume;

  BinaryPhase(double[] composition, double molarVolume) {
    this.composition = composition.clone();
    this.molarVolume = molarVolume;
  }

  /** The mole fraction of component 0 or 1, in the fluid's order. A trace keeps its precision. */
  public double fraction(int component) {
    return composition[component];
  }

  /** Both mole fractions. */
  public double[] composition() {
    return composition.clone();
  }

  /** In m3/mol. */
  public double molarVolume() {
    return molarVolume;
  }
}
