package org.downcomer.column;

import java.util.List;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.estimate.WarmStart;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Fits an earlier profile to a column that may have other stages and components. */
final class ProfileFit {
  /** A component that the profile lacks starts at this share of its fraction in the feed. */
  private static final double NEW_COMPONENT = 0.1;

  private static final double LEAST_FRACTION = 1e-200;
  private static final double LEAST_FLOW_SHARE = 1e-6;
  private static final double UNKNOWN_DRAW = 0.1;

  private ProfileFit() {}

  static State state(Profile profile, ColumnLayout layout) {
    State state = new State(layout.network);
    fill(profile, layout.network, 0, layout.feed, state);
    return state;
  }

  /** Null unless the profile has every unit. */
  static @Nullable State state(Profile profile, LoopLayout layout) {
    State state = new State(layout.network);
    double least = LEAST_FLOW_SHARE * layout.network.totalFeed;
    for (String unit : layout.flowsheet.units()) {
      Profile own = profile.unit(unit).orElse(null);
      if (own == null) {
        return null;
      }
      fill(own, layout.network, layout.first(unit), layout.feed, state);
      for (Stream draw :
          layout.columns.containsKey(unit) ? layout.column(unit).draws : List.<Stream>of()) {
        double flow = own.productFlow(draw.name());
        state.drawRatio[draw.draw()] =
            flow > 0 ? flow / Vectors.sum(state.source(draw)) : UNKNOWN_DRAW;
      }
      for (LoopLayout.Inlet inlet : layout.inlets) {
        if (inlet.unit().equals(unit) && inlet.feed().hasFreeFlow()) {
          state.makeup[inlet.position()] =
              own.feedFlow(inlet.index()) > 0 ? own.feedFlow(inlet.index()) : least;
        }
        if (inlet.furnace() >= 0) {
          state.makeup[inlet.furnace()] = layout.network.totalFeed;
        }
      }
    }
    layout.columns.values().forEach(column -> WarmStart.fixDraws(state, column));
    return state;
  }

  /** Fills the cascade that begins at a stage. */
  private static void fill(
      Profile profile, StageNetwork network, int first, double[] feed, State state) {
    List<Profile.Row> rows = profile.rows();
    int[] positions = new int[network.components];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = profile.components().indexOf(network.fluid.components().get(i).name());
    }
    int stages = network.endOf(first) - first;
    double least = LEAST_FLOW_SHARE * network.totalFeed;
    for (int j = 0; j < stages && !rows.isEmpty(); j++) {
      Profile.Row row = rows.get(rowOf(j, stages, rows.size()));
      double liquid = Math.max(least, row.liquid());
      double vapor = row.vapor() > 0 ? row.vapor() : liquid;
      double warmer = rows.get(rowOf(Math.min(1, stages - 1), stages, rows.size())).temperature();
      state.temperature[first + j] = network.bubblePoint(first + j, row.temperature(), warmer);
      state.set(
          first + j,
          liquid,
          fractions(row.x(), positions, feed),
          vapor,
          fractions(row.y(), positions, feed));
    }
  }

  /** The ends map onto the ends, since their flows differ from those of the stages between. */
  private static int rowOf(int stage, int stages, int rows) {
    if (stage == 0 || stage == stages - 1 || rows < 3) {
      return stage == 0 ? 0 : rows - 1;
    }
    return 1 + (int) ((stage - 0.5) * (rows - 2) / (stages - 2));
  }

  private static double[] fractions(List<Double> known, int[] positions, double[] fed) {
    double[] feed = Vectors.normalized(fed);
    double[] fractions = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      double fraction = positions[i] < 0 ? 0 : known.get(positions[i]);
      fractions[i] = Math.max(LEAST_FRACTION, fraction > 0 ? fraction : NEW_COMPONENT * feed[i]);
    }
    return fractions;
  }
}
