package org.downcomer.report.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Kij;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair;
import org.downcomer.fluid.activity.BinaryPair.Origin;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.fluid.LiquidDataReader;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.YamlWriter;
import org.downcomer.units.Figures;

/**
 * Writes a {@code fluid} section that names a model and its pairs' parameters in full, so that no
 * later choice changes it.
 */
public final class FluidBlock {
  private static final int DIGITS = 8;

  private final StringBuilder text = new StringBuilder("fluid:\n");
  private final Node section;

  private FluidBlock(Node section) {
    this.section = section;
  }

  /** For a fluid of the declared components, and the section that they were read from. */
  public static String of(Fluid fluid, Node section) {
    FluidBlock block = new FluidBlock(section);
    Optional<ActivityModel> activity = fluid.activityModel();
    block.line("model: " + FluidFacts.key(fluid));
    block.components(fluid);
    block.copy("liquids");
    block.copy("cuts");
    block.copy("characterization");
    if (activity.isPresent()) {
      block.activity(activity.get());
    } else if (fluid.psrkLiquid().isEmpty()) {
      block.cubic(fluid);
    }
    return block.text.toString();
  }

  private void line(String line) {
    text.append("  ").append(line).append('\n');
  }

  private void copy(String key) {
    Node value = section.get(key);
    if (value != null) {
      line(key + ": " + YamlWriter.inline(value));
    }
  }

  /** An automatic choice takes figures that the chosen model may have no use for. */
  private void components(Fluid fluid) {
    Node list = Objects.requireNonNull(section.get("components"));
    boolean psrk =
        section.get("model") != null
            && Node.plain(String.valueOf(section.get("model"))).equals("psrk");
    List<String> items = new ArrayList<>();
    for (Node item : list.kind() == Node.Kind.LIST ? list.children() : List.of(list)) {
      List<String> entries = new ArrayList<>();
      for (int k = 0; k < item.keys().size(); k++) {
        String key = item.keys().get(k).plain();
        if (fluid.activityModel().isPresent()
            || psrk
            || key.equals("vapor-pressure")
            || !LiquidDataReader.KEYS.contains(key)) {
          entries.add(key + ": " + YamlWriter.inline(item.children().get(k)));
        }
      }
      items.add(
          entries.isEmpty() ? YamlWriter.inline(item) : "{" + String.join(", ", entries) + "}");
    }
    line("components: [" + String.join(", ", items) + "]");
  }

  private void list(String key, List<String> items) {
    if (!items.isEmpty()) {
      line(key + ":");
    }
    for (String item : items) {
      line("  - " + item);
    }
  }

  private void cubic(Fluid fluid) {
    line("alpha: " + Node.plain(fluid.alpha().orElseThrow().name()));
    List<String> items = new ArrayList<>();
    boolean predicted = false;
    for (int i = 0; i < fluid.size(); i++) {
      for (int j = i + 1; j < fluid.size(); j++) {
        Optional<Kij> reversed = fluid.kijOf(j, i);
        if (reversed.isEmpty()) {
          predicted = true;
        } else if (fluid.origin(i, j) != Origin.MISSING) {
          items.add(reversed.get().isAsymmetric() ? kij(fluid, j, i) : kij(fluid, i, j));
        }
      }
    }
    if (predicted) {
      items.add(0, "ppr78");
    }
    if (items.isEmpty()) {
      line("kij: none");
    }
    list("kij", items);
  }

  private static String kij(Fluid fluid, int first, int second) {
    Kij kij = fluid.kijOf(first, second).orElseThrow();
    return "["
        + names(fluid.components().get(first), fluid.components().get(second))
        + ", "
        + series(kij.value())
        + (kij.isAsymmetric() ? ", " + series(kij.inSecond()) : "")
        + "]";
  }

  private static String series(TemperatureSeries series) {
    if (series.b() == 0 && series.d() == 0) {
      return figure(series.a());
    }
    return "{a: "
        + figure(series.a())
        + ", b: "
        + figure(series.b())
        + " K"
        + (series.d() == 0 ? "" : ", d: " + figure(series.d()))
        + "}";
  }

  private void activity(ActivityModel model) {
    if (model.vapor().isPresent()) {
      line("vapor: " + Node.plain(model.vapor().get().eos().orElseThrow().name()));
    }
    copy("alpha");
    copy("kij");
    copy("henry");
    if (model.dimerizes()) {
      line("dimerization: on");
    }
    copy("excess-enthalpy");
    copy("poynting");
    copy("enthalpy-departure");
    copy("group-tables");
    List<String> items = new ArrayList<>();
    for (BinaryPair pair : model.pairs()) {
      if (pair.parameters().isPresent()) {
        items.add(pair(pair, model.liquidModel().orElseThrow() == LiquidModel.NRTL));
      }
    }
    list("pairs", items);
  }

  /** In Aspen's letters, which differ between NRTL and the other two. */
  private static String pair(BinaryPair pair, boolean nrtl) {
    PairParameters parameters = pair.parameters().orElseThrow();
    TemperatureSeries ij = parameters.forward();
    TemperatureSeries ji = parameters.backward();
    return "{between: ["
        + names(pair.first(), pair.second())
        + "]"
        + both("a", ij.a(), ji.a(), "")
        + both("b", ij.b(), ji.b(), " K")
        + both(nrtl ? "e" : "c", ij.c(), ji.c(), "")
        + both(nrtl ? "f" : "d", ij.d(), ji.d(), "")
        + both("e", ij.e(), ji.e(), "")
        + (nrtl ? ", alpha: " + figure(parameters.alpha()) : "")
        + (parameters.alphaSlope() == 0 ? "" : ", d: " + figure(parameters.alphaSlope()))
        + "}";
  }

  private static String both(String key, double ij, double ji, String unit) {
    return ij == 0 && ji == 0
        ? ""
        : ", " + key + ": [" + figure(ij) + unit + ", " + figure(ji) + unit + "]";
  }

  private static String names(Component first, Component second) {
    return YamlWriter.scalar(first.name()) + ", " + YamlWriter.scalar(second.name());
  }

  private static String figure(double value) {
    return Figures.significant(value, DIGITS);
  }
}
