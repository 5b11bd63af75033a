package org.downcomer.column.estimate;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.Decanter;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.Vectors;

/**
 * Finds the two liquids of a decanter by the stability test, and some to start with even where its
 * contents do not split.
 */
public final class Immiscibility {
  /** The shares of a pair that are tried in the mixture. */
  private static final double[] ADMIXTURES = {0.5, 0.9, 0.999};

  /** The shares of the first of a pair. */
  private static final double[] PARTS = {0.5, 0.15, 0.85};

  /** Only so many of the main components are paired. */
  private static final int MOST_COMPONENTS = 12;

  /** In mole fraction. */
  private static final double ALIKE = 0.01;

  private Immiscibility() {}

  /**
   * The mole fractions of the light and the heavy liquid; empty if no pair of the components
   * splits.
   */
  public static Optional<double[][]> near(Fluid fluid, Decanter drum, double[] mixture) {
    SplitLiquid liquid = settled(fluid, drum, mixture);
    int[] main =
        IntStream.range(0, mixture.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -mixture[i]))
            .limit(MOST_COMPONENTS)
            .mapToInt(i -> i)
            .toArray();
    for (double share : ADMIXTURES) {
      for (int second = 1; second < main.length; second++) {
        for (int first = 0; first < second; first++) {
          for (int k = 0; k < PARTS.length && !liquid.isSplit(); k++) {
            double part = PARTS[k];
            double[] trial = new double[mixture.length];
            trial[main[first]] = share * part;
            trial[main[second]] = share * (1 - part);
            Vectors.addScaled(trial, 1 - share, mixture);
            liquid.evaluate(
                drum.temperature(), drum.pressure(), trial, Root.LIQUID, Detail.FUGACITY);
          }
        }
      }
    }
    return liquid.isSplit()
        ? Optional.of(
            new double[][] {
              liquid.composition(liquid.lighter()).clone(),
              liquid.composition(1 - liquid.lighter()).clone()
            })
        : Optional.empty();
  }

  /** Whether the mixture itself forms two liquids in a decanter. */
  public static boolean splits(Fluid fluid, Decanter drum, double[] mixture) {
    return settled(fluid, drum, mixture).isSplit();
  }

  private static SplitLiquid settled(Fluid fluid, Decanter drum, double[] mixture) {
    SplitLiquid liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    liquid.evaluate(drum.temperature(), drum.pressure(), mixture, Root.LIQUID, Detail.FUGACITY);
    return liquid;
  }

  /**
   * Gives each decanter of a state the stable liquids of its contents, the lighter on top. Returns
   * whether any had others.
   */
  public static boolean correct(LoopLayout layout, State state) {
    boolean changed = false;
    for (String name : layout.flowsheet.decanters().keySet()) {
      int j = layout.first(name);
      double[] light = Vectors.normalized(state.vapor[j]);
      double[] blend = Vectors.normalized(state.liquid[j]);
      Vectors.blend(blend, blend, light, 0.5);
      SplitLiquid stable = settled(layout.network.fluid, layout.flowsheet.decanter(name), blend);
      if (stable.isSplit()) {
        Vectors.addScaled(light, -1, stable.composition(stable.lighter()));
        if (Vectors.maxAbs(light) > ALIKE) {
          state.set(
              j,
              state.liquidFlow(j),
              stable.composition(1 - stable.lighter()),
              state.vaporFlow(j),
              stable.composition(stable.lighter()));
          changed = true;
        }
      }
    }
    return changed;
  }

  /**
   * Whether a decanter's two liquids have changed places between two states, as they can by way of
   * a plait point.
   */
  public static boolean haveChangedPlaces(StageNetwork network, State before, State after) {
    return IntStream.range(0, network.stages)
        .filter(network::isDecanter)
        .anyMatch(j -> Vectors.dot(tieLine(before, j), tieLine(after, j)) < 0);
  }

  private static double[] tieLine(State state, int j) {
    double[] line = Vectors.normalized(state.vapor[j]);
    Vectors.addScaled(line, -1, Vectors.normalized(state.liquid[j]));
    return line;
  }
}
