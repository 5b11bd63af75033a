package org.downcomer.sizing;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.SideDraw;
import org.downcomer.column.rules.PerMole;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;

/**
 * What passes a stage: all of its liquid and vapor in kg/s, with what is drawn from it. Two liquids
 * count as one.
 */
public record StageLoad(
    int stage,
    double liquidFlow,
    double vaporFlow,
    BulkProperties.Liquid liquid,
    BulkProperties.Vapor vapor) {
  /** One for each stage of a result; none if a component that is fed lacks its molar mass. */
  public static List<StageLoad> allOf(ColumnResult result) {
    BulkProperties properties = BulkProperties.of(result.column().fluid());
    List<StageLoad> loads = new ArrayList<>();
    for (ColumnResult.Stage stage : result.stages()) {
      if (!properties.covers(stage.x().toArray())) {
        return List.of();
      }
      loads.add(of(result, stage, properties));
    }
    return List.copyOf(loads);
  }

  private static StageLoad of(
      ColumnResult result, ColumnResult.Stage stage, BulkProperties properties) {
    Fluid fluid = result.column().fluid();
    double[] x = stage.x().toArray();
    double[] y = stage.y().toArray();
    double liquid = stage.liquidFlow();
    double vapor = stage.vaporFlow();
    for (ColumnResult.PumparoundState loop : result.pumparounds()) {
      liquid += loop.from() == stage.number() ? loop.flow() : 0;
    }
    liquid *= PerMole.sum(fluid, Basis.MASS, x);
    vapor *= PerMole.sum(fluid, Basis.MASS, y);
    for (SideDraw draw : result.column().sideDraws()) {
      ColumnResult.Product drawn = result.product(draw.name());
      double mass =
          draw.stage() == stage.number()
              ? drawn.flow() * PerMole.sum(fluid, Basis.MASS, drawn.composition().toArray())
              : 0;
      liquid += draw.phase() == PhaseKind.LIQUID ? mass : 0;
      vapor += draw.phase() == PhaseKind.VAPOR ? mass : 0;
    }
    return new StageLoad(
        stage.number(),
        liquid,
        vapor,
        stage.liquids().isEmpty()
            ? properties.liquid(stage.temperature(), stage.pressure(), x)
            : together(stage, properties, fluid),
        properties.vapor(stage.temperature(), stage.pressure(), y));
  }

  /**
   * Their volumes add. The viscosity is the mean by volume, and the surface is that of the liquid
   * with the lower tension.
   */
  private static BulkProperties.Liquid together(
      ColumnResult.Stage stage, BulkProperties properties, Fluid fluid) {
    double mass = 0;
    double volume = 0;
    double viscosity = 0;
    double tension = Double.POSITIVE_INFINITY;
    for (ColumnResult.Liquid part : stage.liquids()) {
      BulkProperties.Liquid own =
          properties.liquid(stage.temperature(), stage.pressure(), part.x().toArray());
      double share = part.fraction() * PerMole.sum(fluid, Basis.MASS, part.x().toArray());
      mass += share;
      volume += share / own.density();
      viscosity += share / own.density() * own.viscosity();
      tension = Math.min(tension, own.surfaceTension());
    }
    return new BulkProperties.Liquid(mass / volume, viscosity / volume, tension);
  }

  /** In m3/s. */
  public double liquidVolumeFlow() {
    return liquidFlow / liquid.density();
  }

  /** In m3/s. */
  public double vaporVolumeFlow() {
    return vaporFlow / vapor.density();
  }

  /**
   * Fair's: the liquid over the vapor by mass, times the root of the vapor's density over the
   * liquid's.
   */
  public double flowParameter() {
    return liquidFlow / vaporFlow * Math.sqrt(vapor.density() / liquid.density());
  }

  /** The same phases at other flows in m3/s. */
  public StageLoad at(double liquidVolume, double vaporVolume) {
    return new StageLoad(
        stage, liquidVolume * liquid.density(), vaporVolume * vapor.density(), liquid, vapor);
  }
}
