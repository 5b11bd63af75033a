package org.downcomer.column.random;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnResult.Stage;
import org.downcomer.column.Composition;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Spec;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.Stability;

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
      holds &= isInEquilibrium(result, stage) && isStable(result, stage);
    }
    for (Spec spec : result.column().specs()) {
      holds &= Math.abs(result.valueOf(spec) / spec.value() - 1) < TOLERANCE;
    }
    return holds;
  }

  /** Each column on its own, then each link, decanter and spec. */
  static boolean holds(FlowsheetResult result) {
    Flowsheet flowsheet = result.flowsheet();
    boolean holds = result.columns().values().stream().allMatch(ResultAudit::holds);
    for (String unit : flowsheet.units()) {
      double[] fed = new double[flowsheet.fluid().size()];
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        ColumnResult.FeedState feed = result.feeds(unit).get(k);
        holds &= isLinked(result, flowsheet.feeds(unit).get(k), feed);
        Vectors.addScaled(fed, feed.flow(), feed.composition().toArray());
      }
      if (flowsheet.decanters().containsKey(unit)) {
        Decanter drum = flowsheet.decanter(unit);
        List<FlashPhase> phases =
            Flash.of(flowsheet.fluid()).tp(drum.temperature(), drum.pressure(), fed).phases();
        holds &=
            phases.size() == 2
                && result.products(unit).stream()
                    .allMatch(
                        product ->
                            phases.stream()
                                .anyMatch(
                                    phase ->
                                        isNear(phase.fraction() * Vectors.sum(fed), product.flow())
                                            && isNear(
                                                phase.composition()[0],
                                                product.composition().get(0))));
      } else {
        holds &=
            flowsheet.column(unit).specs().stream()
                .allMatch(spec -> isNear(result.valueOf(unit, spec), spec.value()));
      }
    }
    return holds;
  }

  private static boolean isLinked(FlowsheetResult result, Feed given, ColumnResult.FeedState feed) {
    return given
        .source()
        .map(source -> result.product(source.unit(), source.product()))
        .map(
            product ->
                isNear(feed.flow(), given.share() * product.flow())
                    && IntStream.range(0, result.flowsheet().fluid().size())
                        .allMatch(
                            i -> isNear(feed.composition().get(i), product.composition().get(i)))
                    && isNear(
                        feed.temperature(), given.temperature().orElse(product.temperature())))
        .orElse(true);
  }

  private static boolean isNear(double value, double other) {
    return Math.abs(value - other) <= 10 * TOLERANCE * Math.abs(other) + 1e-100;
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
      boolean settles = root == Root.LIQUID && !result.stage(product.stage()).liquids().isEmpty();
      for (ColumnResult.Liquid liquid :
          settles ? result.stage(product.stage()).liquids() : List.<ColumnResult.Liquid>of()) {
        heat -=
            product.flow()
                * liquid.fraction()
                * fluid
                    .phase(product.temperature(), product.pressure(), liquid.x().toArray(), root)
                    .enthalpy();
      }
      heat -=
          settles
              ? 0
              : product.flow()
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

  /** By the whole tangent-plane test. The final check uses a shorter one. */
  private static boolean isStable(ColumnResult result, Stage stage) {
    Fluid fluid = result.column().fluid();
    if (fluid.holdsOneLiquid() || fluid.components().stream().noneMatch(Component::isPolar)) {
      return true;
    }
    List<Composition> liquids =
        stage.liquids().isEmpty()
            ? List.of(stage.x())
            : stage.liquids().stream().map(ColumnResult.Liquid::x).toList();
    if (result.column().efficiency(stage.number()) < 1) {
      // Murphree's K belongs to the vapor that leaves, so the liquid is not quite at its bubble
      // point.
      return liquids.stream()
          .allMatch(
              x ->
                  Flash.of(fluid)
                          .tp(stage.temperature(), stage.pressure(), x.toArray())
                          .phases()
                          .stream()
                          .filter(
                              phase -> phase.kind() == PhaseKind.LIQUID && phase.fraction() > 1e-3)
                          .count()
                      <= 1);
    }
    return liquids.stream()
        .allMatch(
            x ->
                Stability.test(fluid, stage.temperature(), stage.pressure(), x.toArray()).distance()
                    > -TOLERANCE);
  }

  /**
   * One of the liquids that the vapor is in equilibrium with. Subcooling changes how they split.
   */
  private static double[] boilingLiquid(ColumnResult result, Stage stage, double t) {
    if (t == stage.temperature()
        || result.column().fluid().components().stream().noneMatch(Component::isPolar)) {
      return (stage.liquids().isEmpty() ? stage.x() : stage.liquids().get(0).x()).toArray();
    }
    double[] whole = new double[result.column().fluid().size()];
    Vectors.addScaled(whole, stage.liquidFlow(), stage.x().toArray());
    result.products().stream()
        .filter(product -> product.stage() == 1)
        .forEach(
            product -> Vectors.addScaled(whole, product.flow(), product.composition().toArray()));
    return Flash.of(result.column().fluid()).tp(t, stage.pressure(), whole).phases().stream()
        .max(Comparator.comparingDouble(FlashPhase::fraction))
        .orElseThrow()
        .composition();
  }

  private static boolean isInEquilibrium(ColumnResult result, Stage stage) {
    Column column = result.column();
    double t = stage.temperature() + (stage.number() == 1 ? column.subcooling() : 0);
    double[] x = boilingLiquid(result, stage, t);
    Phase liquid = column.fluid().phase(t, stage.pressure(), x, Root.LIQUID);
    Phase vapor = column.fluid().phase(t, stage.pressure(), stage.y().toArray(), Root.VAPOR);
    double efficiency = column.efficiency(stage.number());
    boolean holds =
        Math.abs(vapor.molarVolume() / liquid.molarVolume() - 1) > 1e-3
            || Math.abs(stage.y().get(0) - stage.x().get(0)) > 1e-3;
    for (int i = 0; i < column.fluid().size(); i++) {
      double ideal = x[i] * Math.exp(liquid.lnPhi(i) - vapor.lnPhi(i));
      double below = efficiency == 1 ? 0 : result.stage(stage.number() + 1).y().get(i);
      double y = stage.y().get(i);
      holds &= Math.abs(below + efficiency * (ideal - below) - y) <= TOLERANCE * (y + 1e-8);
    }
    return holds;
  }
}
