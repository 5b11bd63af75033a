package org.downcomer.report.column;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Feed;
import org.downcomer.column.KeyPair;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.units.Figures;
import org.jspecify.annotations.Nullable;

/**
 * How far a column's answer can be trusted: its key pair, what is known of that pair, and what
 * hangs on it. Each part is worked out when it is first asked for.
 */
public final class ModelTrust {
  /** A smaller response is one that the specs fix. */
  private static final double NOTICEABLE = 5e-3;

  private final CaseFluid fluid;
  private final ColumnResult result;
  private final @Nullable KeyPair keys;
  private @Nullable List<String> doubts;
  private KeyPair.@Nullable Response response;
  private boolean responded;

  public ModelTrust(CaseFluid fluid, ColumnResult result) {
    this.fluid = fluid;
    this.result = result;
    keys = result.keyPair().orElse(null);
  }

  /** Works out every part now, so that a caller can time it. */
  public ModelTrust complete() {
    warnings();
    response();
    return this;
  }

  private KeyPair.@Nullable Response response() {
    if (!responded && keys != null) {
      response = keys.response().orElse(null);
      responded = true;
    }
    return response;
  }

  /** Of the first place where the model is poor: the top, the feed or the bottom. */
  public List<String> warnings() {
    if (doubts == null) {
      doubts = keys == null ? ofFeeds() : ofStages(keys);
    }
    return doubts;
  }

  private List<String> ofFeeds() {
    double[] fed = new double[fluid.fluid().size()];
    for (Feed feed : result.column().feeds()) {
      Vectors.addScaled(fed, 1, feed.flows());
    }
    return fluid.doubts().ofMixture(fed);
  }

  private List<String> ofStages(KeyPair pair) {
    for (int number : new int[] {1, result.feeds().get(0).stage(), result.stages().size()}) {
      ColumnResult.Stage stage = result.stage(number);
      List<String> found =
          fluid
              .doubts()
              .ofKeys(
                  pair.lightKey(),
                  pair.heavyKey(),
                  stage.temperature(),
                  stage.pressure(),
                  stage.x().toArray(),
                  stage.y().toArray());
      if (!found.isEmpty() && stage.liquids().isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  void write(Json json) {
    if (keys == null) {
      return;
    }
    json.object("key_pair").put("light", name(keys.lightKey())).put("heavy", name(keys.heavyKey()));
    json.put("relative_volatility", keys.relativeVolatility())
        .put("at_top", keys.topVolatility())
        .put("at_bottom", keys.bottomVolatility());
    json.put("parameters", knowledge(keys));
    KeyPair.Response moves = response();
    if (moves != null) {
      json.object("percent_per_percent")
          .put("reflux_ratio", moves.refluxRatio())
          .put("reboiler_duty", moves.reboilerDuty());
      json.put("heavy_in_distillate", moves.heavyInDistillate())
          .put("light_in_bottoms", moves.lightInBottoms())
          .end();
    }
    json.end();
  }

  void describe(Report report) {
    if (keys == null) {
      return;
    }
    String light = name(keys.lightKey());
    String heavy = name(keys.heavyKey());
    report.fact("Key pair", light + " / " + heavy + "; its parameters are " + knowledge(keys));
    report.fact(
        "Volatility",
        Figures.significant(keys.relativeVolatility(), 4)
            + " (top "
            + Figures.significant(keys.topVolatility(), 4)
            + ", bottom "
            + Figures.significant(keys.bottomVolatility(), 4)
            + ")");
    KeyPair.Response moves = response();
    if (moves != null) {
      List<String> changes = new ArrayList<>();
      add(changes, "reflux ratio", moves.refluxRatio());
      add(changes, "reboiler duty", moves.reboilerDuty());
      add(changes, heavy + " in distillate", moves.heavyInDistillate());
      add(changes, light + " in bottoms", moves.lightInBottoms());
      report.fact(
          "If it is 1% higher", changes.isEmpty() ? "hardly a change" : String.join(", ", changes));
    }
  }

  private static void add(List<String> changes, String what, double percent) {
    if (Math.abs(percent) > NOTICEABLE) {
      changes.add(what + (percent > 0 ? " +" : " ") + Figures.significant(percent, 2) + "%");
    }
  }

  private String knowledge(KeyPair pair) {
    return switch (fluid.fluid().origin(pair.lightKey(), pair.heavyKey())) {
      case GIVEN, HENRY -> "given";
      case FITTED, DATABANK -> "fitted";
      case GROUPS, ESTIMATED -> "predicted";
      case MISSING -> "absent";
    };
  }

  private String name(int component) {
    return fluid.fluid().components().get(component).name();
  }
}
