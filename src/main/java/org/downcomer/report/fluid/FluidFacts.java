package org.downcomer.report.fluid;

import static org.downcomer.units.Dimension.MOLAR_MASS;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import java.util.stream.Stream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.BinaryPair.Origin;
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
    if (fluid.psrkLiquid().isPresent()) {
      return "PSRK";
    }
    String alpha = Node.plain(fluid.alpha().orElseThrow().name());
    return fluid.eos().orElseThrow() + ", " + alpha + " alpha";
  }

  /** The model as a case file names it. */
  static String key(Fluid fluid) {
    return fluid.psrkLiquid().isPresent()
        ? "psrk"
        : Node.plain(
            fluid.activityModel().isPresent()
                ? fluid.activityModel().get().liquidModel().orElseThrow().name()
                : fluid.eos().orElseThrow().name());
  }

  /** Such as "fitted to measurements". */
  public static String words(Origin origin) {
    return switch (origin) {
      case GIVEN -> "this case";
      case DATABANK -> "databank (DECHEMA)";
      case FITTED -> "fitted to measurements";
      case ESTIMATED -> "estimated";
      case GROUPS -> "group contributions";
      case HENRY -> "Henry's law, this case";
      case MISSING -> "missing, taken as zero";
    };
  }

  /** Adds the model to the summary. */
  public static void summarize(CaseFluid fluid, Report report) {
    String held = fluid.fluid().holdsOneLiquid() ? ", one liquid" : "";
    report.fact("Model", model(fluid.fluid()) + held);
    if (fluid.reasonOfChoice().isPresent()) {
      report.fact("Chosen for", fluid.reasonOfChoice().get());
    }
  }

  /** Adds the table of the pairs, unless they are those of a cubic that the case names. */
  public static void pairs(CaseFluid fluid, Report report) {
    if (fluid.fluid().activityModel().isPresent()) {
      ActivityFacts.describe(fluid.fluid().activityModel().get(), report);
    } else if (fluid.reasonOfChoice().isPresent() || fluid.fluid().psrkLiquid().isPresent()) {
      kijTable(fluid, report);
    }
  }

  /** Adds the key "model" to the open object. */
  public static void write(CaseFluid given, Json json) {
    Fluid fluid = given.fluid();
    json.object("model");
    if (fluid.activityModel().isPresent()) {
      ActivityFacts.write(fluid.activityModel().get(), json);
    } else {
      json.put("name", key(fluid)).put("alpha", fluid.alpha().orElseThrow());
      writePairs(given.continuous().lumped(), json);
    }
    if (given.reasonOfChoice().isPresent()) {
      json.put("reason", given.reasonOfChoice().get())
          .put("fluid", FluidBlock.of(given.continuous().lumped(), given.section()));
    }
    json.put("liquids", fluid.holdsOneLiquid() ? 1 : 2).end();
  }

  private static void writePairs(Fluid fluid, Json json) {
    json.array("pairs");
    for (int i = 0; i < fluid.size(); i++) {
      for (int j = i + 1; j < fluid.size(); j++) {
        if (fluid.origin(i, j) != Origin.MISSING) {
          json.object()
              .put(
                  "between",
                  List.of(fluid.components().get(i).name(), fluid.components().get(j).name()))
              .put("origin", fluid.origin(i, j));
          (fluid.psrkLiquid().isEmpty() ? json.put("kij", fluid.kij(i, j)) : json).end();
        }
      }
    }
    json.end();
  }

  /** Adds tables of the constants and of the kij that are not zero. */
  public static void tables(CaseFluid fluid, Report report) {
    Table constants = constantColumns(report.table("Constants").column("component"));
    for (Component component : fluid.fluid().components()) {
      constantCells(constants.add(component.name()), component);
    }
    if (fluid.fluid().alpha().isPresent()
        && fluid.reasonOfChoice().isEmpty()
        && fluid.fluid().psrkLiquid().isEmpty()) {
      kijTable(fluid, report);
    }
  }

  /** Predicted pairs are too many to list, and so are absent ones. */
  private static void kijTable(CaseFluid fluid, Report report) {
    Fluid declared = fluid.continuous().lumped();
    List<String> names = fluid.names();
    boolean psrk = declared.psrkLiquid().isPresent();
    Origin usual = psrk || fluid.reasonOfChoice().isPresent() ? Origin.GROUPS : Origin.MISSING;
    Table table = report.table("Interaction parameters");
    table.column("first").column("second").column("kij", NUMBER).column("origin");
    int set = 0;
    int ofCuts = 0;
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        if (usual != Origin.MISSING
            && declared.origin(i, j) == Origin.MISSING
            && Stream.of(i, j)
                .anyMatch(k -> declared.components().get(k).boilingPoint().isPresent())) {
          ofCuts++;
        } else if (declared.origin(i, j) != usual) {
          table
              .add(names.get(i))
              .add(names.get(j))
              .add(psrk ? Double.NaN : declared.kij(i, j))
              .add(words(declared.origin(i, j)));
          set++;
        }
      }
    }
    if (ofCuts > 0) {
      table.add(ofCuts + " pairs with a fraction").add("").add(0).add(words(Origin.MISSING));
      set += ofCuts;
    }
    if (set < names.size() * (names.size() - 1) / 2) {
      table
          .add(set == 0 ? "all pairs" : "all other pairs")
          .add("")
          .add(usual == Origin.MISSING ? 0 : Double.NaN)
          .add(words(usual));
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
