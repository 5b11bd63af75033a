package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DENSITY;
import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.SURFACE_TENSION;
import static org.downcomer.units.Dimension.TEMPERATURE;
import static org.downcomer.units.Dimension.VISCOSITY;
import static org.downcomer.units.Dimension.VOLUME_FLOW;

import java.util.Arrays;
import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.sizing.StageLoad;
import org.downcomer.sizing.internal.EquilibriumVapor;

/** The stages of one column as rows of tables, and as keys of its JSON. */
public final class StageRows {
  private final CaseFluid fluid;
  private final ColumnResult result;

  /** None for a failed column, and without molar masses. */
  private final List<StageLoad> loads;

  public StageRows(CaseFluid fluid, ColumnResult result) {
    this.fluid = fluid;
    this.result = result;
    loads = result.converged() ? StageLoad.allOf(result) : List.of();
  }

  private static Table plain(Table table) {
    table.column("stage", NUMBER).column("temperature", TEMPERATURE).column("pressure", PRESSURE);
    return table
        .column("liquid", MOLAR_FLOW)
        .column("vapor", MOLAR_FLOW)
        .column("duty", DUTY)
        .column("critical distance", NUMBER);
  }

  private static Table properties(Table table) {
    table
        .column("liquid mass", MASS_FLOW)
        .column("vapor mass", MASS_FLOW)
        .column("liquid volume", VOLUME_FLOW)
        .column("vapor volume", VOLUME_FLOW);
    return table
        .column("liquid density", DENSITY)
        .column("vapor density", DENSITY)
        .column("liquid viscosity", VISCOSITY)
        .column("vapor viscosity", VISCOSITY)
        .column("surface tension", SURFACE_TENSION);
  }

  /** Adds the columns of the table that holds everything, for CSV and the workbook. */
  public static Table whole(Table table, CaseFluid fluid) {
    return properties(
            plain(table.csvOnly().onSheet("Stages"))
                .columns("x_", fluid.names())
                .columns("y_", fluid.names()))
        .columns("K_", fluid.names());
  }

  /** Fills the rest of a row of that table. */
  public void addWhole(Table table, ColumnResult.Stage stage) {
    table
        .add(plain(stage))
        .add(fluid.lump(stage.x().toArray()))
        .add(fluid.lump(stage.y().toArray()))
        .add(properties(stage))
        .add(kValues(stage));
  }

  private static double[] plain(ColumnResult.Stage stage) {
    return new double[] {
      stage.number(),
      stage.temperature(),
      stage.pressure(),
      stage.liquidFlow(),
      stage.vaporFlow(),
      stage.duty(),
      stage.criticalDistance()
    };
  }

  private double[] properties(ColumnResult.Stage stage) {
    if (loads.isEmpty()) {
      double[] blank = new double[9];
      Arrays.fill(blank, Double.NaN);
      return blank;
    }
    StageLoad load = loads.get(stage.number() - 1);
    return new double[] {
      load.liquidFlow(),
      load.vaporFlow(),
      load.liquidVolumeFlow(),
      load.vaporVolumeFlow(),
      load.liquid().density(),
      load.vapor().density(),
      load.liquid().viscosity(),
      load.vapor().viscosity(),
      load.liquid().surfaceTension()
    };
  }

  /** NaN for a component that is absent, and for a failed column. */
  private double[] kValues(ColumnResult.Stage stage) {
    double[] k =
        fluid.lump(
            result.converged() ? EquilibriumVapor.of(result, stage.number()) : stage.y().toArray());
    double[] x = fluid.lump(stage.x().toArray());
    for (int i = 0; i < k.length; i++) {
      k[i] = result.converged() ? k[i] / x[i] : Double.NaN;
    }
    return k;
  }

  void describe(Report report) {
    Table stages = plain(report.table("Stages"));
    Table physical = properties(report.table("Loads and properties").column("stage", NUMBER));
    for (ColumnResult.Stage stage : result.stages()) {
      stages.add(plain(stage));
      if (!loads.isEmpty()) {
        physical.add(stage.number()).add(properties(stage));
      }
    }
    if (fluid.names().size() > StreamTables.MOST_COMPONENTS) {
      return;
    }
    Table liquid =
        report.table("Liquid mole fractions").column("stage", NUMBER).columns("", fluid.names());
    Table vapor =
        report.table("Vapor mole fractions").column("stage", NUMBER).columns("", fluid.names());
    Table ratios = report.table("K-values").column("stage", NUMBER).columns("", fluid.names());
    for (ColumnResult.Stage stage : result.stages()) {
      liquid.add(stage.number()).add(fluid.lump(stage.x().toArray()));
      vapor.add(stage.number()).add(fluid.lump(stage.y().toArray()));
      if (result.converged()) {
        ratios.add(stage.number()).add(kValues(stage));
      }
    }
  }

  /** Adds to a stage's open object. */
  void write(ColumnResult.Stage stage, Json json) {
    if (result.converged()) {
      double[] k = kValues(stage);
      json.object("k");
      for (int i = 0; i < k.length; i++) {
        if (Double.isFinite(k[i])) {
          json.put(fluid.names().get(i), k[i]);
        }
      }
      json.end();
    }
    String[] keys = {
      "liquid_kg_s",
      "vapor_kg_s",
      "liquid_m3_s",
      "vapor_m3_s",
      "liquid_density_kg_m3",
      "vapor_density_kg_m3",
      "liquid_viscosity_Pa_s",
      "vapor_viscosity_Pa_s",
      "surface_tension_N_m"
    };
    double[] values = properties(stage);
    for (int k = 0; !loads.isEmpty() && k < keys.length; k++) {
      json.put(keys[k], values[k]);
    }
  }
}
