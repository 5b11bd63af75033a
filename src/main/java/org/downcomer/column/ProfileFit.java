package org.downcomer.column;

import java.util.List;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.numerics.Vectors;

/** Fits an earlier profile to a column that may have other stages and components. */
final class ProfileFit {
  /** A component that the profile lacks starts at this share of its fraction in the feed. */
  private static final double NEW_COMPONENT = 0.1;

  private static final double LEAST_FRACTION = 1e-200;
  private static final double LEAST_FLOW_SHARE = 1e-6;

  private ProfileFit() {}

  static State state(Profile profile, ColumnLayout layout) {
    int[] positions = new int[layout.components];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = profile.components().indexOf(layout.fluid.components().get(i).name());
    }
    State state = new State(layout.network);
    List<Profile.Row> rows = profile.rows();
    double least = LEAST_FLOW_SHARE * Vectors.sum(layout.feed);
    for (int j = 0; j < layout.stages; j++) {
      Profile.Row row = rows.get(rowOf(j, layout.stages, rows.size()));
      double liquid = Math.max(least, row.liquid());
      double vapor = row.vapor() > 0 ? row.vapor() : liquid;
      state.temperature[j] = row.temperature() + (j == 0 ? layout.column.subcooling() : 0);
      state.set(
          j,
          liquid,
          fractions(row.x(), positions, layout),
          vapor,
          fractions(row.y(), positions, layout));
    }
    return state;
  }

  /** The ends map onto the ends, since their flows differ from those of the stages between. */
  private static int rowOf(int stage, int stages, int rows) {
    if (stage == 0 || stage == stages - 1 || rows < 3) {
      return stage == 0 ? 0 : rows - 1;
    }
    return 1 + (int) ((stage - 0.5) * (rows - 2) / (stages - 2));
  }

  private static double[] fractions(List<Double> known, int[] positions, ColumnLayout layout) {
    double[] feed = Vectors.normalized(layout.feed);
    double[] fractions = new double[positions.length];
    for (int i = 0; i < positions.length; i++) {
      double fraction = positions[i] < 0 ? 0 : known.get(positions[i]);
      fractions[i] = Math.max(LEAST_FRACTION, fraction > 0 ? fraction : NEW_COMPONENT * feed[i]);
    }
    return fractions;
  }
}
