package org.downcomer.report.fluid;

import static org.downcomer.units.Dimension.MOLAR_MASS;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;

/** Shows the model and the constants that a result rests on. */
public final class FluidFacts {
  private FluidFacts() {}

  /** Such as "SRK, soave alpha". */
  public static String model(Fluid fluid) {
    if (fluid.activityModel().isPresent()) {
      return ActivityFacts.model(fluid.activityModel().get());
    }
    String alpha = Node.plain(fluid.alpha().orElseThrow().name());
    return fluid.eos().orElseThrow() + ", " + alpha + " alpha";
  }

  /** Adds the model to the summary. */
  public static void summarize(CaseFluid fluid, Report report) {
    String held = fluid.fluid().holdsOneLiquid() ? ", one liquid" : "";
    String why = fluid.isChosen() ? " (chosen for polar liquids, since the case names none)" : "";
    report.fact("Model", model(fluid.fluid()) + held + why);
  }

  /** Adds the table of an activity model's pairs. */
  public static void pairs(CaseFluid fluid, Report report) {
    if (fluid.fluid().activityModel().isPresent()) {
      ActivityFacts.describe(fluid.fluid().activityModel().get(), report);
    }
  }

  /** Adds the key "model" to the open object. */
  public static void write(CaseFluid given, Json json) {
    Fluid fluid = given.fluid();
    json.object("model");
    if (fluid.activityModel().isPresent()) {
      ActivityFacts.write(fluid.activityModel().get(), json);
    } else {
      json.put("name", fluid.eos().orElseThrow()).put("alpha", fluid.alpha().orElseThrow());
    }
    json.put("liquids", fluid.holdsOneLiquid() ? 1 : 2).end();
  }

  /** Adds tables of the constants and of the kij that are not zero. */
  public static void tables(CaseFluid fluid, Report report) {
    Table constants = constantColumns(report.table("Constants").column("component"));
    for (Component component : fluid.fluid().components()) {
      constantCells(constants.add(component.name()), component);
    }
    if (fluid.fluid().activityModel().isPresent()) {
      return;
    }
    Fluid declared = fluid.continuous().lumped();
    List<String> names = fluid.names();
    Table kij = report.table("Interaction parameters");
    kij.column("first").column("second").column("kij", NUMBER);
    int set = 0;
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        if (declared.kij(i, j) != 0) {
          kij.add(names.get(i)).add(names.get(j)).add(declared.kij(i, j));
          set++;
        }
      }
    }
    if (set < names.size() * (names.size() - 1) / 2) {
      kij.add(set == 0 ? "all pairs" : "all other pairs").add("").add(0);
    }
  }

  /** Adds the columns that {@link #constantCells} fills. */
  public static Table constantColumns(Table table) {
    table.column("molar mass", MOLAR_MASS).column("tc", TEMPERATURE).column("pc", PRESSURE);
    return table.column("omega", NUMBER);
  }

  /** Adds a component's constants to a row. */
  public static Table constantCells(Table table, Component component) {
    if (component.molarMass().isPresent()) {
      table.add(component.molarMass().getAsDouble());
    } else {
      table.add("");
    }
    return table.add(
        component.criticalTemperature(), component.criticalPressure(), component.acentricFactor());
  }
}
