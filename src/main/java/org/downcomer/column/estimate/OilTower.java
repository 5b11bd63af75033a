package org.downcomer.column.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.numerics.Vectors;

/**
 * A start for a tower that is heated by its feed, as a crude tower is, and for its side strippers.
 * One mixture on all stages would dry it up. So it gets a straight temperature profile, and then
 * sweeps of Wang and Henke's (1966) bubble-point method at fixed flows.
 */
public final class OilTower {

  /** The spread of critical temperatures in a wide-boiling feed, in K. */
  private static final double WIDE = 120;

  private static final double LEAST_VAPOR = 0.05;
  private static final int SWEEPS = 20;
  private static final double RELAXATION = 0.6;
  private static final double MOST_CHANGE = 0.05;
  private static final double SETTLED = 0.003;

  /** A side column starts this many K below its draw. */
  private static final double SIDE_COOLING = 10;

  private final LoopProblem problem;
  private final LoopLayout layout;
  private final StageNetwork network;
  private final MolarOverflow flows;
  private final SimpleModel model;
  private final State state;

  OilTower(LoopProblem problem, MolarOverflow flows, State state) {
    this.problem = problem;
    this.flows = flows;
    this.state = state;
    layout = problem.layout;
    network = problem.network;
    model = new SimpleModel(problem, problem.conditions);
  }

  /** The hot, wide-boiling feed of a column with reflux but no reboiler; empty if there is none. */
  public static Optional<LoopLayout.Inlet> flashZone(LoopLayout layout) {
    return layout.inlets.stream()
        .filter(inlet -> isFlashZone(layout, inlet))
        .max(Comparator.comparingDouble(inlet -> Vectors.sum(inlet.feed().flows())));
  }

  private static boolean isFlashZone(LoopLayout layout, LoopLayout.Inlet inlet) {
    PlacedColumn column = layout.columns.get(inlet.unit());
    FlashedFeed flashed = inlet.flashed();
    if (column == null
        || flashed == null
        || !inlet.feed().isFixed()
        || column.hasReboiler()
        || inlet.stage() == column.first
        || !(column.hasCondenser() || !column.column.pumparounds().isEmpty())) {
      return false;
    }
    DoubleSummaryStatistics critical =
        IntStream.of(Vectors.positiveIndices(inlet.feed().flows()))
            .mapToDouble(i -> layout.flowsheet.fluid().components().get(i).criticalTemperature())
            .summaryStatistics();
    return flashed.state().vaporFraction() > LEAST_VAPOR
        && critical.getMax() - critical.getMin() > WIDE
        && layout.flowsheet.decanters().isEmpty();
  }

  void fill(LoopLayout.Inlet zone) {
    drawProfile(zone);
    double[] y = new double[network.components];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      closeBalances();
      problem.log.charge(network);
      double change = 0;
      for (int j = 0; j < network.stages && state.isSound(); j++) {
        double t = state.temperature[j];
        equilibrate(j, y);
        if (sweep < 2 || sweep % 3 == 0 || network.heavyDrawAt(j) != null) {
          model.calibrate(j, state, RootAdjustment.OFF, 2);
        }
        double step = RELAXATION * (model.saturate(j, t, state.liquid[j], 0) / t - 1);
        state.temperature[j] = t * (1 + Math.max(-MOST_CHANGE, Math.min(MOST_CHANGE, step)));
        model.setTemperature(j, state.temperature[j]);
        change = Math.max(change, Math.abs(step));
      }
      if (change < SETTLED) {
        break;
      }
    }
    closeBalances();
  }

  private void drawProfile(LoopLayout.Inlet zone) {
    PlacedColumn main = layout.column(zone.unit());
    double hottest = Objects.requireNonNull(zone.flashed()).state().temperature();
    double[] feed = Vectors.gather(zone.feed().flows(), layout.present);
    if (zone.furnace() >= 0) {
      int j = zone.stage();
      hottest =
          model.saturateFrom(
              j, hottest, layout.feed, flows.vapor[j] / (flows.vapor[j] + flows.liquid[j]));
    }
    double overhead = main.distillates.stream().mapToDouble(flows::flow).sum() / Vectors.sum(feed);
    double coldest =
        Math.min(
            hottest,
            model.saturateFrom(
                main.first, hottest, feed, Math.max(LEAST_VAPOR, Math.min(1, overhead) / 2)));
    for (int j = main.first; j < main.first + main.stages; j++) {
      state.temperature[j] =
          coldest
              + (hottest - coldest)
                  * Math.min(1, (j - main.first) / (double) (zone.stage() - main.first));
    }
    for (PlacedColumn other : layout.columns.values()) {
      double drawn =
          network.links.stream()
              .filter(
                  link ->
                      network.firstOf(link.target()) == other.first
                          && network.firstOf(link.source().stage()) == main.first)
              .mapToDouble(link -> state.temperature[link.source().stage()])
              .findFirst()
              .orElse(coldest);
      if (!other.equals(main)) {
        Arrays.fill(
            state.temperature, other.first, other.first + other.stages, drawn - SIDE_COOLING);
      }
    }
    for (int j = 0; j < network.stages; j++) {
      model.setTemperature(j, state.temperature[j]);
    }
  }

  private void closeBalances() {
    for (int j = 0; j < network.stages; j++) {
      double ratio = network.isTotalCondenser(j) ? 1 : flows.vapor[j] / flows.liquid[j];
      for (int i = 0; i < network.components; i++) {
        problem.balances.stripping[j][i] = ratio * model.k[j][i];
      }
    }
    problem.balances.solve(problem.conditions.feed, state);
  }

  private void equilibrate(int j, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] = model.k[j][i] * state.liquid[j][i];
    }
    state.set(j, 1, state.liquid[j], 1, y);
  }
}
