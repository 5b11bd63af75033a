package org.downcomer.column.estimate;

import java.util.List;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.numerics.Vectors;

/** Completes stages that come from an earlier solve into a state of this column. */
public final class WarmStart {
  private static final double LEAST_SHARE = 1e-3;

  private WarmStart() {}

  /** Sets the draw ratios, which a profile lacks, from the specs or from total balances. */
  public static void completeDraws(State state, ColumnLayout layout, Conditions conditions) {
    for (Stream draw : layout.network.draws) {
      int j = draw.stage();
      double onward = Vectors.sum(state.source(draw));
      double surplus = Vectors.sum(conditions.feed[j]) - state.liquidFlow(j);
      surplus -= j == 0 && layout.totalCondenser ? 0 : state.vaporFlow(j);
      surplus += j > 0 ? state.liquidFlow(j - 1) : 0;
      surplus += j + 1 < layout.stages ? state.vaporFlow(j + 1) : 0;
      state.drawRatio[draw.draw()] = Math.max(LEAST_SHARE, surplus / onward);
    }
    fixDraws(state, layout);
  }

  /** Sets the ratios of the draws and pumparounds whose flow is given. */
  public static void fixDraws(State state, PlacedColumn layout) {
    List<Spec> fixed = layout.specs.subList(layout.column.specs().size(), layout.specs.size());
    for (Spec spec : fixed) {
      Stream draw = layout.stream(spec.product());
      double onward = Vectors.dot(layout.weights(spec.basis()), state.source(draw));
      state.drawRatio[draw.draw()] =
          spec.value() / (spec.kind() == Spec.Kind.DRAW_RATIO ? 1 : onward);
    }
  }
}
