package org.downcomer.study;

import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Alpha;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/** Poling's example C, at any pressure. */
final class Demethanizer {
  private static final Fluid FLUID =
      Fluid.builder(Eos.SRK)
          .alpha(Alpha.GRABOSKI_DAUBERT)
          .withoutDatabankKij()
          .add("methane", "ethylene", "ethane", "propylene", "propane")
          .build();

  private Demethanizer() {}

  static Column at(double atmospheres) {
    return Column.builder(FLUID, 16)
        .condenser(Condenser.PARTIAL)
        .pressure(101325 * atmospheres)
        .feed(Feed.atVaporFraction(5, new double[] {36.2, 37.4, 9, 15.7, 1.7}, 0.3))
        .spec(Spec.distillateRate(37.5))
        .spec(Spec.refluxRate(33))
        .build();
  }
}
