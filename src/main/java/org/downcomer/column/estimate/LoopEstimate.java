package org.downcomer.column.estimate;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.downcomer.column.Decanter;
import org.downcomer.column.Feed;
import org.downcomer.column.equations.EnergyBalances;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashResult;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** Starts for linked units, numbered from 0. Their flows are those of {@link LoopFlows}. */
public final class LoopEstimate {

  /**
   * By turns, the share of a loop's contents that is made of all feeds alike, however small. That
   * charges it with solvent or entrainer.
   */
  private static final double[] CHARGES = {0.7, 1, 0.3};

  /** After the first, each start has its usual flow ratios off by up to this much in ln. */
  private static final double SCATTER = 1.5;

  private static final double VAPOR_SHARE = 0.3;

  private static final double LEAST_FRACTION = 1e-9;

  private final LoopProblem problem;
  private final LoopLayout layout;
  private final StageNetwork network;
  private final int number;
  private final Flash flash;
  private final State state;
  private final double[] mixture;

  private LoopEstimate(LoopProblem problem, int number) {
    this.problem = problem;
    this.number = number;
    layout = problem.layout;
    network = problem.network;
    flash = Flash.of(network.fluid);
    state = problem.newState();
    double[] alike = new double[network.components];
    for (LoopLayout.Inlet inlet : layout.inlets) {
      if (inlet.feed().source().isEmpty()) {
        Vectors.addScaled(
            alike, 1, Vectors.normalized(Vectors.gather(inlet.feed().flows(), layout.present)));
      }
    }
    boolean charged = !network.makeups.isEmpty() || !layout.flowsheet.decanters().isEmpty();
    mixture = Vectors.normalized(layout.feed);
    Vectors.blend(
        mixture,
        mixture,
        Vectors.normalized(alike),
        charged ? CHARGES[number % CHARGES.length] : 0);
  }

  /**
   * For an {@link OilTower}. Its component balances hold, and it is near what its flows make of it.
   */
  public static State ofOil(LoopProblem problem, int number, LoopLayout.Inlet flashZone) {
    LoopEstimate estimate = new LoopEstimate(problem, number);
    Arrays.fill(
        estimate.state.temperature,
        Objects.requireNonNull(flashZone.flashed()).state().temperature());
    MolarOverflow flows = estimate.flows(flashZone);
    new OilTower(problem, flows, estimate.state).fill(flashZone);
    estimate.imposeFlows(flows);

    if (flashZone.furnace() >= 0 && estimate.state.isSound()) {
      estimate.fire(flashZone);
    }
    return estimate.state;
  }

  /** Gives a furnace the heat that its stage and those below it lack. */
  private void fire(LoopLayout.Inlet zone) {
    EnergyBalances energy = problem.evaluate(state, problem.conditions).energy;
    double lacking =
        IntStream.range(zone.stage(), network.endOf(zone.stage()))
            .mapToDouble(energy::deficit)
            .sum();
    state.makeup[zone.furnace()] =
        layout.furnaceUnknown(zone, Double.isFinite(lacking) ? lacking : 0);
  }

  /**
   * Each unit holds one mixture on all its stages, for steps in time to start from. Empty if a
   * decanter finds no two liquids to hold, or a column no liquid and vapor.
   */
  public static Optional<State> uniform(LoopProblem problem, int number) {
    LoopEstimate estimate = new LoopEstimate(problem, number);

    try {
      for (String decanter : problem.layout.flowsheet.decanters().keySet()) {
        if (!estimate.fillDecanter(decanter)) {
          return Optional.empty();
        }
      }
      problem.layout.columns.forEach(estimate::fillColumn);
    } catch (CalculationException onePhase) {
      return Optional.empty();
    }
    estimate.imposeFlows(estimate.flows(null));
    return Optional.of(estimate.state);
  }

  private MolarOverflow flows(LoopLayout.@Nullable Inlet flashZone) {
    SplittableRandom random = new SplittableRandom(number);
    LoopFlows flows =
        new LoopFlows(
            layout,
            state,
            flashZone,
            () -> number == 0 ? 1 : Math.exp(random.nextDouble(-SCATTER, SCATTER)));
    flows.fit();
    MolarOverflow overflow = flows.overflow;
    System.arraycopy(overflow.drawRatio, 0, state.drawRatio, 0, state.drawRatio.length);
    Arrays.setAll(
        state.makeup,
        m -> network.makeups.get(m).isFurnace() ? network.totalFeed : overflow.makeup[m]);
    return overflow;
  }

  private void imposeFlows(MolarOverflow overflow) {
    for (int j = 0; j < network.stages; j++) {
      state.set(
          j,
          overflow.liquid[j],
          state.liquid[j],
          network.isTotalCondenser(j) ? overflow.liquid[j] : overflow.vapor[j],
          state.vapor[j]);
    }
  }

  private boolean fillDecanter(String name) {
    int stage = layout.first(name);
    Decanter drum = layout.flowsheet.decanter(name);
    double[] contents = drum.feeds().stream().allMatch(Feed::isFixed) ? contentsOf(name) : mixture;
    Optional<double[][]> liquids = Immiscibility.near(network.fluid, drum, contents);
    state.temperature[stage] = network.decanterTemperature(stage);
    liquids.ifPresent(pair -> state.set(stage, 1, pair[1], 1, pair[0]));
    return liquids.isPresent();
  }

  /** Its own feeds, and as much as the whole feed of what each link may bring. */
  private double[] contentsOf(String unit) {
    double[] contents = new double[network.components];
    Vectors.addScaled(contents, LEAST_FRACTION * network.totalFeed, mixture);
    for (LoopLayout.Inlet inlet : layout.inlets) {
      if (inlet.unit().equals(unit) && inlet.feed().isFixed()) {
        Vectors.addScaled(contents, 1, Vectors.gather(inlet.feed().flows(), layout.present));
      } else if (inlet.unit().equals(unit)) {
        Stream source = inlet.feed().source().map(layout::stream).orElse(null);
        boolean decanted = source != null && network.isDecanter(source.stage());
        Vectors.addScaled(
            contents,
            network.totalFeed,
            source != null && decanted ? Vectors.normalized(state.source(source)) : mixture);
      }
    }
    return Vectors.normalized(contents);
  }

  private void fillColumn(String name, PlacedColumn column) {
    double[] x = contentsOf(name);
    int last = column.first + column.stages - 1;
    FlashResult split =
        flash.firstAtPressure(
            problem.conditions.pressure[(column.first + last + 1) / 2], VAPOR_SHARE, x);
    double[] y = split.phases().get(0).composition();
    for (int i = 0; i < x.length; i++) {
      y[i] = Math.max(y[i], 1e-100);
      x[i] = Math.max(LEAST_FRACTION * x[i], x[i] - VAPOR_SHARE * y[i]);
    }
    for (int j = column.first; j <= last; j++) {
      state.temperature[j] = split.temperature();
      state.set(j, 1, x, 1, y);
    }

    if (column.totalCondenser) {
      FlashResult bubble = flash.firstAtPressure(problem.conditions.pressure[column.first], 0, y);
      state.temperature[column.first] = bubble.temperature();
      state.set(column.first, 1, y, 1, bubble.phases().get(0).composition());
    }
  }
}
