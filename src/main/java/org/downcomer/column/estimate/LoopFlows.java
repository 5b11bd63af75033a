package org.downcomer.column.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.HeavyDraw;
import org.downcomer.column.equations.Link;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.LeastSquares;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The flow ratios that meet a loop's specs on flows and duties under {@link MolarOverflow}. What
 * those leave open stays near a usual value.
 */
final class LoopFlows {
  /** A latent heat over the boiling point in J/(mol K), by Trouton's rule. */
  private static final double TROUTON = 95;

  /** How much a usual value weighs against a spec. */
  private static final double USUAL = 0.02;

  private static final double DISTILLATE = 0.4;
  private static final double BOILUP = 2;
  private static final double DRAW = 0.3;
  private static final double MAKEUP = 0.01;

  /** A pumparound with a return temperature condenses this share of its own flow. */
  private static final double CONDENSED_BY_A_RETURN = 0.3;

  private static final double WIDEST = 12;

  /** The odds that steam strips a mole of liquid. */
  private static final double STRIPPED = 0.2;

  /** The liquid that runs down to a flash zone, over the whole feed. */
  private static final double OVERFLASH = 0.08;

  /**
   * The share of the oil that a tower without a condenser loses overhead, and the weight of that
   * guess.
   */
  private static final double OVERHEAD = 0.02;

  private static final double OVERHEAD_WEIGHT = 10;

  /** How much such a guess weighs against a spec. */
  private static final double ROUGH = 0.1;

  /** A ratio or flow that is sought, as an entry of one of the overflow's arrays. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Unknown(double[] values, int index, double usual) {}

  final MolarOverflow overflow;
  private final LoopLayout layout;
  private final StageNetwork network;
  private final double[] latentHeat;
  private final @Nullable OilSlices slices;
  private final Map<Basis, double[]> weightsByBasis = new EnumMap<>(Basis.class);
  private final List<Unknown> unknowns = new ArrayList<>();

  /** Each gives a logarithm that should be zero. */
  private final List<DoubleSupplier> misses = new ArrayList<>();

  /** Takes a state for its temperatures, and a source of factors on the usual values. */
  LoopFlows(
      LoopLayout layout,
      State state,
      LoopLayout.@Nullable Inlet flashZone,
      DoubleSupplier scatter) {
    this.layout = layout;
    network = layout.network;
    latentHeat = DoubleStream.of(state.temperature).map(t -> TROUTON * t).toArray();
    slices = flashZone == null ? null : new OilSlices(layout, flashZone);
    double[] heating = heating();
    double[] duties = heating.clone();
    if (flashZone != null) {
      suitToOil(flashZone, heating, duties);
    }
    overflow = new MolarOverflow(layout, heating);
    for (Stream draw : network.draws) {
      unknowns.add(
          new Unknown(
              overflow.drawRatio,
              draw.draw(),
              scatter.getAsDouble() * (network.hasAbove(draw.stage()) ? DRAW : DISTILLATE)));
    }
    for (int m = 0; m < overflow.makeup.length; m++) {
      if (!network.makeups.get(m).isFurnace()) {
        unknowns.add(
            new Unknown(overflow.makeup, m, scatter.getAsDouble() * MAKEUP * network.totalFeed));
      }
    }
    for (int j = 0; j < network.stages; j++) {
      int stage = j;
      if (network.hasFreeDuty(j) && !network.isTotalCondenser(j)) {
        unknowns.add(
            new Unknown(
                overflow.stageRatio,
                j,
                scatter.getAsDouble() * (network.hasBelow(j) ? DISTILLATE : BOILUP)));
      } else if (!network.hasFreeDuty(j) && heating[j] != 0) {
        unknowns.add(
            new Unknown(
                overflow.stageRatio,
                j,
                heating[j] < 0
                    ? DRAW
                    : flashZone != null && flashZone.furnace() >= 0 && flashZone.stage() == j
                        ? BOILUP
                        : STRIPPED));
        double weight = flashZone == null ? 1 : ROUGH;
        if (duties[j] != 0) {
          misses.add(() -> weight * Math.log(overflow.turned[stage] / Math.abs(duties[stage])));
        }
      }
    }
    if (flashZone != null && slices != null) {
      addOilMisses(flashZone, slices);
    }
    addHeavyDraws();
    for (LoopLayout.Aim aim : layout.aims) {
      if (!aim.isOnSeparation()) {
        misses.add(
            () -> Math.log(value(layout.column(aim.unit()), aim.spec()) / aim.spec().value()));
      }
    }
  }

  /** Leaves the overflow at the best ratios. */
  void fit() {
    double[] usual = new double[unknowns.size()];
    residuals(
        usual.length == 0 ? usual : new LeastSquares(this::residuals).minimize(usual, 1e-3, 30));
  }

  /** The mol/s that heaters boil, and coolers condense. */
  private double[] heating() {
    double[] heating = new double[network.stages];
    for (PlacedColumn placed : layout.columns.values()) {
      for (int j = placed.first; j < placed.first + placed.stages; j++) {
        heating[j] = placed.column.heaterDuty(j - placed.first + 1) / latentHeat[j];
      }
      for (Pumparound loop : placed.column.pumparounds()) {
        heating[placed.first + loop.to() - 1] -=
            loop.duty().isPresent()
                ? 0
                : CONDENSED_BY_A_RETURN * loop.flow() / ofFeed(placed.weights(loop.basis()));
      }
    }
    for (Link link : network.links) {
      heating[link.target()] += link.exchanger().duty() / latentHeat[link.target()];
    }
    return heating;
  }

  /**
   * An oil's vapor grows in moles as it rises and cools, about as fast as pumparounds condense it.
   * So under a condenser they are left out. Each column without a reboiler gets a heater of no set
   * duty, for what is stripped.
   */
  private void suitToOil(LoopLayout.Inlet flashZone, double[] heating, double[] duties) {
    PlacedColumn main = layout.column(flashZone.unit());
    if (main.hasCondenser()) {
      Arrays.fill(heating, main.first, flashZone.stage(), 0);
    }
    if (flashZone.furnace() >= 0) {
      heating[flashZone.stage()] = 1;
      duties[flashZone.stage()] = 0;
    }
    for (PlacedColumn column : layout.columns.values()) {
      if (!column.hasReboiler()) {
        heating[column.first + column.stages - 1] = 1;
        duties[column.first + column.stages - 1] = 0;
      }
    }
  }

  private void addOilMisses(LoopLayout.Inlet flashZone, OilSlices cut) {
    if (layout.aims.stream().noneMatch(aim -> aim.spec().kind() == Spec.Kind.OVERFLASH)) {
      misses.add(
          () ->
              ROUGH
                  * Math.log(
                      overflow.liquid[flashZone.stage() - 1] / (OVERFLASH * network.totalFeed)));
    }
    if (!layout.column(flashZone.unit()).hasCondenser()) {
      misses.add(() -> OVERHEAD_WEIGHT * (cut.overhead(overflow) - OVERHEAD));
    }
    for (LoopLayout.Aim aim : layout.aims) {
      if (aim.spec().isOilTest()) {
        misses.add(() -> cut.miss(layout.column(aim.unit()), aim.spec()));
      }
    }
  }

  /** The first takes the water that is fed, if any is. */
  private void addHeavyDraws() {
    double water =
        IntStream.range(0, network.components)
            .filter(i -> Water.is(network.fluid.components().get(i)))
            .mapToDouble(i -> layout.feed[i])
            .sum();
    for (HeavyDraw draw : network.heavyDraws) {
      boolean first = draw.equals(network.heavyDraws.get(0));
      unknowns.add(new Unknown(overflow.heavyRatio, draw.stage, first ? DRAW : MAKEUP));
      if (first && water > 0) {
        misses.add(() -> Math.log(overflow.flow(Stream.heavyOf(draw.name, draw.stage)) / water));
      }
    }
  }

  /**
   * Sets the overflow to a point, which holds the logarithms of the unknowns over their usual
   * values.
   */
  private double[] residuals(double[] point) {
    double[] residuals = new double[point.length + misses.size()];
    for (int k = 0; k < point.length; k++) {
      Unknown unknown = unknowns.get(k);
      unknown.values[unknown.index] =
          unknown.usual * Math.exp(Math.max(-WIDEST, Math.min(WIDEST, point[k])));
      residuals[k] = USUAL * point[k];
    }
    overflow.solve();
    if (slices != null) {
      slices.cut(overflow);
    }
    for (int k = 0; k < misses.size(); k++) {
      residuals[point.length + k] = misses.get(k).getAsDouble();
    }
    return residuals;
  }

  private double ofFeed(double[] weights) {
    return Vectors.dot(weights, layout.feed) / network.totalFeed;
  }

  /** On a spec's basis. */
  private double flow(PlacedColumn column, Stream stream, Basis basis) {
    double[] weights = weightsByBasis.computeIfAbsent(basis, column::weights);
    return overflow.flow(stream)
        * (slices == null ? ofFeed(weights) : slices.perMole(stream, weights));
  }

  private double value(PlacedColumn column, Spec spec) {
    int top = column.first;
    int last = top + column.stages - 1;
    double distillates = column.distillates.stream().mapToDouble(overflow::flow).sum();
    return switch (spec.kind()) {
      case REFLUX_RATIO -> overflow.liquid[top] / distillates;
      case REFLUX_RATE -> flow(column, Stream.liquidOf(top), spec.basis());
      case BOILUP_RATIO -> overflow.vapor[last] / overflow.liquid[last];
      case PRODUCT_RATE -> flow(column, column.stream(spec.product()), spec.basis());
      // Such a liquid is about as heavy as the feed.
      case OVERFLASH -> overflow.liquid[top + spec.stage() - 2] / network.totalFeed;
      case DRAW_RATIO -> overflow.drawRatio[column.stream(spec.product()).draw()];
      case DISTILLATE_TO_FEED ->
          flow(column, column.products.get(0), spec.basis())
              / column.products.stream()
                  .mapToDouble(product -> flow(column, product, spec.basis()))
                  .sum();
      case DISTILLATE_VAPOR_FRACTION -> overflow.vapor[top] / distillates;
      case CONDENSER_DUTY -> -condenserHeat(top);
      case REBOILER_DUTY -> overflow.vapor[last] * latentHeat[last];
      case SHARED_DUTY ->
          overflow.vapor[last] * latentHeat[last] / condenserHeat(layout.first(spec.heatSource()));
      default -> throw new IllegalArgumentException("the " + spec + " is not on flows");
    };
  }

  private double condenserHeat(int top) {
    return (network.isTotalCondenser(top) ? overflow.vapor[top + 1] : overflow.liquid[top])
        * latentHeat[top];
  }
}
