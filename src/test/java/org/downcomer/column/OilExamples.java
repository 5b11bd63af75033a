package org.downcomer.column;

import java.util.List;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.Assay;
import org.downcomer.petroleum.Correlation;
import org.downcomer.petroleum.CutWidths;
import org.downcomer.petroleum.Cuts;

/** Small petroleum columns. */
public final class OilExamples {
  private OilExamples() {}

  private static final Cuts CUTS =
      Cuts.of(
          List.of(
              Assay.builder(Assay.Curve.TBP)
                  .point(0.1, 360)
                  .point(0.5, 540)
                  .point(0.9, 760)
                  .specificGravity(0.84)
                  .build()),
          new double[] {1},
          CutWidths.count(10),
          Correlation.TWU);

  public static final Fluid FLUID = fluid();

  private static Fluid fluid() {
    Fluid.Builder builder = Fluid.builder(Eos.PR);
    CUTS.components().forEach(builder::add);
    return builder.build();
  }

  private static double[] crude() {
    double[] flows = new double[FLUID.size()];
    Vectors.addScaled(flows, 100, CUTS.moleFractions(0));
    return flows;
  }

  /** A reboiled column that takes the naphtha off. */
  public static Column.Builder splitter(Spec second) {
    return Column.builder(FLUID, 8)
        .pressure(2e5)
        .feed(Feed.atVaporFraction(5, crude(), 0))
        .spec(Spec.refluxRatio(2))
        .spec(second);
  }

  /**
   * A furnace, a side stripper and every kind of refinery spec, and a second furnace on the
   * residue.
   */
  public static Flowsheet tower() {
    return Flowsheet.builder(FLUID)
        .column(
            "tower",
            Column.builder(FLUID, 9)
                .reboiler(Reboiler.NONE)
                .pressure(2e5)
                .feed(Feed.atFreeTemperature(9, crude()))
                .feed(Feed.from(4, "side", Column.DISTILLATE))
                .sideDraw(SideDraw.free("side", 5, PhaseKind.LIQUID))
                .pumparound(Pumparound.withDuty(7, 6, 0.005, Basis.VOLUME, -5e5))
                .spec(Spec.d86Point(Column.DISTILLATE, 0.95, 440))
                .spec(Spec.overflash(9, 0.08)))
        .column(
            "side",
            Column.builder(FLUID, 3)
                .condenser(Condenser.NONE)
                .pressure(2e5)
                .feed(Feed.from(1, "tower", "side"))
                .spec(Spec.tbpPoint(Column.BOTTOMS, 0.5, 520))
                .spec(Spec.gap(Column.BOTTOMS, new Feed.Source("tower", Column.DISTILLATE), 15)))
        .column(
            "vacuum",
            Column.builder(FLUID, 3)
                .reboiler(Reboiler.NONE)
                .pressure(1e4)
                .feed(Feed.from(3, "tower", Column.BOTTOMS).withShare(0.8).withFreeTemperature())
                .spec(Spec.overflash(3, 0.1))
                .spec(Spec.distillateToFeed(0.4).by(Basis.VOLUME)))
        .build();
  }
}
