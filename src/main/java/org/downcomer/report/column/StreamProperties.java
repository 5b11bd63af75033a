package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DENSITY;
import static org.downcomer.units.Dimension.SURFACE_TENSION;
import static org.downcomer.units.Dimension.VISCOSITY;
import static org.downcomer.units.Dimension.VOLUME_FLOW;

import org.downcomer.column.Basis;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.rules.PerMole;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Table;
import org.downcomer.sizing.BulkProperties;

/**
 * The volume and the physical properties of a whole stream, in SI. NaN stands for what it has not.
 */
record StreamProperties(
    double molarVolume, double density, double viscosity, double surfaceTension) {
  private static final StreamProperties UNKNOWN =
      new StreamProperties(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  static StreamProperties of(Fluid fluid, BulkProperties properties, ColumnResult.Product product) {
    return of(
        fluid,
        properties,
        product.temperature(),
        product.pressure(),
        product.phase() == PhaseKind.VAPOR ? 1 : 0,
        product.composition().toArray());
  }

  static StreamProperties of(Fluid fluid, BulkProperties properties, ColumnResult.FeedState feed) {
    return of(
        fluid,
        properties,
        feed.temperature(),
        feed.pressure(),
        feed.vaporFraction(),
        feed.composition().toArray());
  }

  private static StreamProperties of(
      Fluid fluid,
      BulkProperties properties,
      double t,
      double p,
      double vaporFraction,
      double[] z) {
    if (!(Vectors.sum(z) > 0) || !properties.covers(z)) {
      return UNKNOWN;
    }
    double mass = PerMole.sum(fluid, Basis.MASS, z);
    try {
      if (vaporFraction == 0) {
        BulkProperties.Liquid liquid = properties.liquid(t, p, z);
        return new StreamProperties(
            mass / liquid.density(), liquid.density(), liquid.viscosity(), liquid.surfaceTension());
      }
      if (vaporFraction == 1) {
        BulkProperties.Vapor vapor = properties.vapor(t, p, z);
        return new StreamProperties(
            mass / vapor.density(), vapor.density(), vapor.viscosity(), Double.NaN);
      }
      // One component boils at one temperature, which then tells nothing of its split.
      double volume =
          Vectors.positiveIndices(z).length == 1
              ? mass
                  * (vaporFraction / properties.vapor(t, p, z).density()
                      + (1 - vaporFraction) / properties.liquid(t, p, z).density())
              : ofPhases(fluid, properties, t, p, z);
      return new StreamProperties(volume, mass / volume, Double.NaN, Double.NaN);
    } catch (CalculationException ofAFailedColumn) {
      return UNKNOWN;
    }
  }

  private static double ofPhases(
      Fluid fluid, BulkProperties properties, double t, double p, double[] z) {
    double volume = 0;
    for (FlashPhase phase : Flash.of(fluid).tp(t, p, z).phases()) {
      volume +=
          phase.fraction()
              * (phase.kind() == PhaseKind.VAPOR
                  ? phase.molarVolume()
                  : PerMole.sum(fluid, Basis.MASS, phase.composition())
                      / properties.liquid(t, p, phase.composition()).density());
    }
    return volume;
  }

  static Table columns(Table table) {
    return table
        .column("volume flow", VOLUME_FLOW)
        .column("density", DENSITY)
        .column("viscosity", VISCOSITY)
        .column("surface tension", SURFACE_TENSION);
  }

  Table addTo(Table table, double flow) {
    return table.add(flow * molarVolume, density, viscosity, surfaceTension);
  }

  void write(Json json, double flow) {
    if (Double.isFinite(molarVolume)) {
      json.put("volume_flow_m3_s", flow * molarVolume).put("density_kg_m3", density);
    }
    if (Double.isFinite(viscosity)) {
      json.put("viscosity_Pa_s", viscosity);
    }
    if (Double.isFinite(surfaceTension)) {
      json.put("surface_tension_N_m", surfaceTension);
    }
  }
}
