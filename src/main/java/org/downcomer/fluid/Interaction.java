package org.downcomer.fluid;

import java.util.List;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.cubic.KijMatrix;

/** A kij that the user gives, for two components by name. */
record Interaction(String first, String second, Kij kij) {
  /** The matrix with these in place of its own entries. */
  static KijMatrix entered(List<Interaction> given, List<Component> components, KijMatrix matrix) {
    KijMatrix.Entry[][] entries = matrix.entries();
    for (Interaction interaction : given) {
      interaction.enter(components, entries);
    }
    return matrix.with(entries);
  }

  private void enter(List<Component> components, KijMatrix.Entry[][] entries) {
    int i = Fluid.indexOf(components, first);
    int j = Fluid.indexOf(components, second);
    if (i == j || (kij.isConstant() && !(Math.abs(kij.value().a()) <= 1))) {
      throw new IllegalArgumentException(
          "a kij joins two different components and lies from -1 to 1");
    }
    KijMatrix.enter(entries, i, j, new KijMatrix.Entry(Origin.GIVEN, kij));
  }
}
