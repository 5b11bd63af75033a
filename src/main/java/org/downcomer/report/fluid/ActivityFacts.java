package org.downcomer.report.fluid;

import java.util.Arrays;
import java.util.List;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.BinaryPair;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;

/** Shows an activity model, and the origin of each of its pairs. */
final class ActivityFacts {
  private ActivityFacts() {}

  /** Such as "NRTL, ideal-gas vapor". */
  static String model(ActivityModel model) {
    String vapor =
        model.vapor().isPresent()
            ? model.vapor().get().eos().orElseThrow() + " vapor"
            : "ideal-gas vapor";
    return model.liquidModel().orElseThrow().title()
        + ", "
        + vapor
        + (model.dimerizes() ? " with dimers" : "")
        + (model.hasExcessEnthalpy() ? "" : ", no excess enthalpy");
  }

  static void write(ActivityModel model, Json json) {
    LiquidModel kind = model.liquidModel().orElseThrow();
    json.put("name", kind);
    json.put(
        "vapor",
        model.vapor().isPresent()
            ? Node.plain(model.vapor().get().eos().orElseThrow().name())
            : "ideal-gas");
    json.put("dimerization", model.dimerizes()).put("excess_enthalpy", model.hasExcessEnthalpy());
    json.array("pairs");
    for (BinaryPair pair : model.pairs()) {
      json.object()
          .put("between", List.of(pair.first().name(), pair.second().name()))
          .put("origin", pair.origin());
      if (pair.parameters().isPresent()) {
        write(pair.parameters().get(), kind, json);
      }
      json.end();
    }
    json.end();
  }

  private static void write(PairParameters pair, LiquidModel kind, Json json) {
    TemperatureSeries ij = pair.forward();
    TemperatureSeries ji = pair.backward();
    json.put("a", new double[] {ij.a(), ji.a()}).put("b_K", new double[] {ij.b(), ji.b()});
    json.put("of_ln_T", new double[] {ij.c(), ji.c()}).put("of_T", new double[] {ij.d(), ji.d()});
    json.put("of_inverse_T2", new double[] {ij.e(), ji.e()});
    if (kind == LiquidModel.NRTL) {
      json.put("alpha", pair.alpha()).put("alpha_per_K", pair.alphaSlope());
    }
  }

  static void describe(ActivityModel model, Report report) {
    LiquidModel kind = model.liquidModel().orElseThrow();
    Table table = report.table("Pairs").column("i").column("j").column("origin");
    List<String> figures =
        !kind.hasPairParameters()
            ? List.of()
            : kind == LiquidModel.NRTL
                ? List.of("a ij", "a ji", "b ij (K)", "b ji (K)", "alpha")
                : List.of("a ij", "a ji", "b ij (K)", "b ji (K)");
    table.columns("", figures);
    for (BinaryPair pair : model.pairs()) {
      table.add(pair.first().name()).add(pair.second().name()).add(words(pair.origin()));
      double[] values = new double[5];
      Arrays.fill(values, Double.NaN);
      if (pair.parameters().isPresent()) {
        PairParameters p = pair.parameters().get();
        values =
            new double[] {
              p.forward().a(), p.backward().a(), p.forward().b(), p.backward().b(), p.alpha()
            };
      }
      table.add(Arrays.copyOf(values, figures.size()));
    }
  }

  private static String words(BinaryPair.Origin origin) {
    return origin == BinaryPair.Origin.ESTIMATED
        ? "estimated from modified UNIFAC"
        : FluidFacts.words(origin);
  }
}
