package org.downcomer.column.random;

import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;

/**
 * A second opinion on a converged result, through the public API alone and by other routes than the
 * final check's: balances around the whole column, and fugacities compared stage by stage.
 */
final class ResultAudit {
  private static final double TOLERANCE = 1e-6;

  private ResultAudit() {}

  static boolean holds(ColumnResult result) {
    boolean holds = balances(result);
    for (Stage stage : result.stages()) {
      holds &= isInEquilibrium(result, stage);
    }
    for (Spec spec : result.column().specs()) {
      holds &= Math.abs(result.valueOf(spec) / spec.value() - 1) < TOLERANCE;
    }
    return holds;
  }

  private static boolean balances(ColumnResult result) {
    Fluid fluid = result.column().fluid();
    double heat = result.stages().stream().mapToDouble(Stage::duty).sum();
    double scale = result.stages().stream().mapToDouble(stage -> Math.abs(stage.duty())).sum();
    heat += result.pumparounds().stream().mapToDouble(ColumnResult.PumparoundState::duty).sum();
    double[] fed = new double[fluid.size()];
    for (ColumnResult.FeedState feed : result.feeds()) {
      heat += feed.flow() * feed.enthalpy();
      scale += feed.flow() * 1e4;
      for (int i = 0; i < fed.length; i++) {
        fed[i] += feed.flow() * feed.composition().get(i);
      }
    }
    double[] left = fed.clone();
    for (ColumnResult.Product product : result.products()) {
      Root root = product.phase() == PhaseKind.LIQUID ? Root.LIQUID : Root.VAPOR;
      double[] x = product.composition().toArray();
      heat -=
          product.flow()
              * fluid.phase(product.temperature(), product.pressure(), x, root).enthalpy();
      for (int i = 0; i < fed.length; i++) {
        left[i] -= product.flow() * x[i];
      }
    }
    boolean holds = Math.abs(heat) < TOLERANCE * scale;
    for (int i = 0; i < fed.length; i++) {
      holds &= Math.abs(left[i]) <= TOLERANCE * fed[i];
    }
    return holds;
  }

  private static boolean isInEquilibrium(ColumnResult result, Stage stage) {
    Column column = result.column();
    double t = stage.temperature() + (stage.number() == 1 ? column.subcooling() : 0);
    Phase liquid = column.fluid().phase(t, stage.pressure(), stage.x().toArray(), Root.LIQUID);
    Phase vapor = column.fluid().phase(t, stage.pressure(), stage.y().toArray(), Root.VAPOR);
    double efficiency = column.efficiency(stage.number());
    boolean holds =
        Math.abs(vapor.molarVolume() / liquid.molarVolume() - 1) > 1e-3
            || Math.abs(stage.y().get(0) - stage.x().get(0)) > 1e-3;
    for (int i = 0; i < column.fluid().size(); i++) {
      double ideal = stage.x().get(i) * Math.exp(liquid.lnPhi(i) - vapor.lnPhi(i));
      double below = efficiency == 1 ? 0 : result.stage(stage.number() + 1).y().get(i);
      double y = stage.y().get(i);
      holds &= Math.abs(below + efficiency * (ideal - below) - y) <= TOLERANCE * (y + 1e-8);
    }
    return holds;
  }
}
