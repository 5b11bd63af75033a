package org.downcomer.report.mixture;

import static org.downcomer.units.Dimension.COMPRESSIBILITY;
import static org.downcomer.units.Dimension.MOLAR_VOLUME;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.downcomer.diagram.roots.CubicRoot;
import org.downcomer.diagram.roots.RootPath;
import org.downcomer.diagram.roots.RootState;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.input.mixture.Range;
import org.downcomer.input.mixture.RootsCase;
import org.downcomer.input.yaml.Node;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.units.Dimension;
import org.downcomer.units.UnitSystem;

/** The roots of a mixture at each state of a case, and the adjustments that they call for. */
public final class RootsOutcome implements Outcome {
  private static final List<PhaseKind> PHASES = List.of(PhaseKind.LIQUID, PhaseKind.VAPOR);

  private final RootsCase given;
  private final CaseFluid fluid;

  /** The discrete components that the mixture has. Only these may be enriched. */
  private final int[] present;

  private final RootPath path;
  private final List<RootState> states;

  public RootsOutcome(RootsCase given) {
    this.given = given;
    Mixture mixture = given.mixture();
    fluid = mixture.fluid();
    present = Vectors.positiveIndices(mixture.composition());
    Range range = given.range().orElse(null);
    boolean isobar = range != null && range.dimension() == TEMPERATURE;
    RootState first =
        new RootState(
            fluid.fluid().subset(present),
            Vectors.gather(mixture.composition(), present),
            given.limits(),
            range != null && isobar ? range.from() : mixture.temperature().orElseThrow(),
            range != null && !isobar ? range.from() : mixture.pressure().orElseThrow());
    path =
        range == null
            ? RootPath.around(first)
            : new RootPath(first, isobar, range.from(), range.to());
    states = range == null ? List.of(first) : range.values().stream().map(path::at).toList();
  }

  @Override
  public void write(Json json) {
    CompressibilityLimits limits = given.limits();
    json.put("composition", fluid.names(), fluid.lump(given.mixture().composition()));
    json.put("pseudocritical_volume_m3_mol", states.get(0).pseudocriticalVolume());
    json.put("liquid_limit_per_Pa", limits.liquidMax());
    json.put("vapor_limits", new double[] {limits.vaporMin(), limits.vaporMax()});
    json.array("states");
    for (RootState state : states) {
      conditions(json.object(), state).array("roots");
      state.roots().forEach(root -> write(json.object(), root).end());
      json.end();
      PHASES.forEach(wanted -> writeUsable(json, state, wanted));
      json.end();
    }
    json.end();
    if (given.range().isPresent()) {
      json.array("edges");
      for (RootPath.Edge edge : path.edges()) {
        conditions(json.object(), edge.state()).put("vanishing", edge.vanishing());
        json.put("z", edge.state().rootFor(edge.vanishing()).z()).end();
      }
      json.end();
    }
  }

  private static Json conditions(Json json, RootState state) {
    return json.put("temperature_K", state.temperature()).put("pressure_Pa", state.pressure());
  }

  private static Json write(Json json, CubicRoot root) {
    json.put("root", root.place()).put("z", root.z());
    json.put("molar_volume_m3_mol", root.molarVolume());
    json.put("compressibility_per_Pa", root.compressibility());
    return json.put("by_compressibility", root.byCompressibility())
        .put("by_volume", root.byVolume());
  }

  private void writeUsable(Json json, RootState state, PhaseKind wanted) {
    Optional<RootState> usable = state.adjusted(wanted);
    if (usable.isEmpty()) {
      json.putNull(word(wanted));
      return;
    }
    json.object(word(wanted)).put("adjusted", !state.passes(wanted));
    json.put("pressure_Pa", usable.get().pressure());
    json.put("composition", fluid.names(), composition(usable.get()));
    write(json, usable.get().rootFor(wanted)).end();
  }

  private double[] composition(RootState state) {
    double[] fractions = state.taken(PhaseKind.LIQUID).composition();
    return fluid.lump(Vectors.scatter(fractions, present, fluid.fluid().size()));
  }

  @Override
  public void describe(Report report) {
    UnitSystem units = report.units();
    CompressibilityLimits limits = given.limits();
    FluidFacts.summarize(fluid, report);
    report.fact(
        "Compressibility test",
        "liquid if 0 < beta < "
            + units.write(COMPRESSIBILITY, limits.liquidMax())
            + ", vapor if "
            + units.write(NUMBER, limits.vaporMin())
            + " < beta P < "
            + units.write(NUMBER, limits.vaporMax())
            + ", else spurious");
    String volume = units.write(MOLAR_VOLUME, states.get(0).pseudocriticalVolume());
    report.fact("Volume test", "liquid below " + volume + ", else vapor");
    if (given.range().isPresent()) {
      report.fact("Three roots", threeRoots(units));
    } else {
      PHASES.forEach(wanted -> report.fact("For a " + word(wanted), advice(wanted)));
    }
    Table roots = rootColumns(report.table("Roots"));
    for (RootState state : states) {
      state.roots().forEach(root -> row(roots, state, word(root.place()), root, state.pressure()));
    }
    describeAdjustments(report);
    describeCsv(report);
  }

  private String threeRoots(UnitSystem units) {
    Dimension dimension = path.isIsobar() ? TEMPERATURE : PRESSURE;
    List<String> ends = new ArrayList<>();
    if (path.at(path.low()).hasThreeRoots()) {
      ends.add("the low end of the range");
    }
    path.edges().forEach(edge -> ends.add(units.write(dimension, path.value(edge.state()))));
    if (path.at(path.high()).hasThreeRoots()) {
      ends.add("the high end of the range");
    }
    List<String> spans = new ArrayList<>();
    for (int k = 0; k + 1 < ends.size(); k += 2) {
      spans.add("from " + ends.get(k) + " to " + ends.get(k + 1));
    }
    return spans.isEmpty() ? "nowhere in this range" : String.join(", and ", spans);
  }

  private String advice(PhaseKind wanted) {
    RootState state = states.get(0);
    String root = "the " + word(state.rootFor(wanted).place()) + " root ";
    if (state.passes(wanted)) {
      return root + "passes";
    } else if (state.adjusted(wanted).isEmpty()) {
      return root + "fails, and no adjustment helps";
    }
    return root
        + (wanted == PhaseKind.LIQUID
            ? "fails, so the heaviest component is enriched"
            : "fails, so the pressure is lowered");
  }

  private void describeAdjustments(Report report) {
    Table table = report.table("Adjusted states").column("temperature", TEMPERATURE);
    table.column("pressure", PRESSURE).column("for a").column("adjusted pressure", PRESSURE);
    table.column("z", NUMBER).column("beta", COMPRESSIBILITY).columns("x_", fluid.names());
    for (RootState state : states) {
      for (PhaseKind wanted : failing(state)) {
        RootState adjusted = state.adjusted(wanted).orElse(null);
        table.add(state.temperature(), state.pressure());
        if (adjusted == null) {
          blanks(table.add(word(wanted) + ": none"), 3 + fluid.names().size());
        } else {
          CubicRoot root = adjusted.rootFor(wanted);
          table.add(word(wanted)).add(adjusted.pressure(), root.z(), root.compressibility());
          table.add(composition(adjusted));
        }
      }
    }
  }

  /** Both tables as one, in which an adjusted state follows the roots that it replaces. */
  private void describeCsv(Report report) {
    Table table = rootColumns(report.table("Roots and adjusted states").csvOnly());
    table.column("adjusted pressure", PRESSURE).columns("x_", fluid.names());
    for (RootState state : states) {
      for (CubicRoot root : state.roots()) {
        row(table, state, word(root.place()), root, state.pressure());
        table.add("").add(composition(state));
      }
      for (PhaseKind wanted : failing(state)) {
        String name = "adjusted-" + word(wanted);
        RootState adjusted = state.adjusted(wanted).orElse(null);
        if (adjusted == null) {
          table.add(state.temperature(), state.pressure()).add(name);
          blanks(table, table.headings().size() - 3);
        } else {
          row(table, state, name, adjusted.rootFor(wanted), adjusted.pressure());
          table.add(adjusted.pressure()).add(composition(adjusted));
        }
      }
    }
  }

  private static List<PhaseKind> failing(RootState state) {
    return PHASES.stream().filter(wanted -> !state.passes(wanted)).toList();
  }

  private static Table rootColumns(Table table) {
    table.column("temperature", TEMPERATURE).column("pressure", PRESSURE).column("root");
    table.column("z", NUMBER).column("molar volume", MOLAR_VOLUME);
    table.column("beta", COMPRESSIBILITY).column("beta P", NUMBER);
    return table.column("by compressibility").column("by volume");
  }

  private static void row(Table table, RootState state, String name, CubicRoot root, double at) {
    table.add(state.temperature(), state.pressure()).add(name);
    table.add(root.z(), root.molarVolume(), root.compressibility(), root.compressibility() * at);
    table.add(word(root.byCompressibility())).add(word(root.byVolume()));
  }

  private static void blanks(Table table, int count) {
    table.add(Collections.nCopies(count, Table.Cell.BLANK));
  }

  static String word(Enum<?> constant) {
    return Node.plain(constant.name());
  }

  @Override
  public void illustrate(Report report) {
    double[] alone = new double[fluid.names().size()];
    alone[given.component()] = 1;
    RootCharts charts =
        new RootCharts(report, path, given.range().map(Range::logarithmic).orElse(false));
    List<RootState> marked = given.range().isPresent() ? List.of() : states;
    charts.compressibilityFactor(marked);
    charts.derivatives(
        fluid.names().get(given.component()), Vectors.gather(fluid.spread(alone), present));
    charts.cubics(marked);
    charts.compressibility();
  }
}
