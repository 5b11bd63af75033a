package org.downcomer.flash;

import org.downcomer.flash.internal.Equilibrium;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;

/** One phase of a {@link FlashResult}. */
public final class FlashPhase {
  private final Equilibrium.Part part;
  private final int[] positions;
  private final int size;

  FlashPhase(Equilibrium.Part part, int[] positions, int size) {
    this.part = part;
    this.positions = positions;
    this.size = size;
  }

  /** Liquid or vapor. For a lone phase above its critical point this is a convention. */
  public PhaseKind kind() {
    return part.kind();
  }

  /** Its share of the mixture's moles. */
  public double fraction() {
    return part.fraction();
  }

  /** The mole fractions in the fluid's order. */
  public double[] composition() {
    return Vectors.scatter(part.composition(), positions, size);
  }

  /** In m3/mol. */
  public double molarVolume() {
    return part.volume().orElseThrow();
  }

  @Override
  public String toString() {
    return kind() + " " + fraction();
  }
}
