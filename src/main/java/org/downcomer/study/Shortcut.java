package org.downcomer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.column.Condenser;
import org.downcomer.fluid.CalculationException;
import org.downcomer.numerics.Vectors;

/**
 * The estimates of Fenske, Underwood, Gilliland and Kirkbride. Stages are ideal, and are counted
 * and numbered as a column's are, with the condenser. A figure that makes no sense is empty, and a
 * warning gives the cause.
 */
public final class Shortcut {
  private static final int MAX_ROUNDS = 50;
  private static final double TOLERANCE = 1e-8;

  /** Volatilities at the two ends that differ by more than this factor are hardly constant. */
  private static final double UNEVEN = 2;

  private final Separation task;
  private final KeySplit split;
  private final double feedCondition;
  private final List<String> warnings = new ArrayList<>();
  private final OptionalDouble minimumReflux;

  private Shortcut(Separation task) {
    this.task = task;
    ShortcutProperties properties = new ShortcutProperties(task);
    split = consistentSplit(properties);
    feedCondition = properties.feedCondition();
    minimumReflux = underwood();
    warnOfStages();
  }

  /**
   * Works out the estimates.
   *
   * @throws CalculationException if no products meet the specs, or they cannot boil at the pressure
   */
  public static Shortcut of(Separation task) {
    return new Shortcut(task);
  }

  /** Alternates between the products and the geometric mean of the volatilities in them. */
  private KeySplit consistentSplit(ShortcutProperties properties) {
    double[] mean = properties.roughVolatilities();
    // Wilson may misorder close keys, and the first products need only be rough.
    mean[task.lightKey] = Math.max(mean[task.lightKey], 1.01);
    double unevenness = 1;
    double change = 1;
    for (int round = 0; round < MAX_ROUNDS && change > TOLERANCE; round++) {
      KeySplit products = KeySplit.meetingSpecs(task, mean);
      double[] top = properties.topVolatilities(products.flows(true));
      double[] bottom = properties.bottomVolatilities(products.flows(false));
      change = 0;
      for (int i = 0; i < mean.length; i++) {
        double next = Math.sqrt(top[i] * bottom[i]);
        change = Math.max(change, Math.abs(next / mean[i] - 1));
        mean[i] = next;
      }
      requireOrderedKeys(top[task.lightKey], bottom[task.lightKey]);
      unevenness = top[task.lightKey] / bottom[task.lightKey];
    }
    if (Math.max(unevenness, 1 / unevenness) > UNEVEN) {
      warnings.add(
          "the keys' relative volatility changes more than twofold from top to bottom, so the"
              + " shortcut figures, which take it as constant, are rough");
    }
    if (change > TOLERANCE) {
      warnings.add(
          "the shortcut's products and volatilities did not settle; its figures are rough");
    }
    return KeySplit.meetingSpecs(task, mean);
  }

  private void requireOrderedKeys(double top, double bottom) {
    if (top > 1 && bottom > 1) {
      return;
    }
    String order =
        task.name(task.lightKey) + " is not more volatile than " + task.name(task.heavyKey);
    throw new CalculationException(
        top > 1 || bottom > 1
            ? order
                + " in the "
                + (top > 1 ? "bottoms" : "distillate")
                + ", as past an azeotrope; ask for less purity there than 'downcomer azeotropes' gives"
            : "the light key " + order + "; swap the keys");
  }

  private OptionalDouble underwood() {
    double[] feed = task.feed().flows();
    Underwood least =
        Underwood.of(
            split.volatilities(), relativeVolatility(), feed, split.flows(true), feedCondition);
    if (!(least.refluxRatio() > 0)) {
      warnings.add(
          "Underwood's minimum reflux is not above zero, because the distillate is no richer than"
              + " the vapor in equilibrium with the feed; a flash or a stripper may do, or tighten"
              + " the distillate's spec");
      return OptionalDouble.empty();
    } else if (least.vapor() <= (1 - feedCondition) * Vectors.sum(feed)) {
      warnings.add(
          "Underwood's minimum reflux needs a boilup below zero, because the feed brings more vapor"
              + " than the split takes; a column without reboiler may do, or cool the feed");
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(least.refluxRatio());
  }

  private void warnOfStages() {
    if (split.stages() < 1) {
      warnings.add(
          "Fenske's minimum is under one equilibrium stage: one flash splits the keys more");
    }
    if (minimumReflux.isPresent() && stages().isEmpty()) {
      warnings.add(
          "Gilliland's correlation gives no stage count, because the reflux is too near Underwood's"
              + " minimum or below it");
    }
    List<String> between = new ArrayList<>();
    for (int i : Vectors.positiveIndices(task.feed().flows())) {
      if (split.volatilities()[i] > 1 && split.volatilities()[i] < relativeVolatility()) {
        between.add(task.name(i));
      }
    }
    if (!between.isEmpty()) {
      warnings.add(
          "the keys are not neighbors, so both products will hold " + String.join(", ", between));
    }
  }

  /** Of the light key to the heavy: the geometric mean of those in the two products. */
  public double relativeVolatility() {
    return split.volatilities()[task.lightKey];
  }

  /** The q of the feed: 1 for a boiling liquid, 0 for a saturated vapor. */
  public double feedCondition() {
    return feedCondition;
  }

  /** The distillate's component flows in mol/s at total reflux, in the fluid's order. */
  public double[] distillateFlows() {
    return split.flows(true);
  }

  /** Fenske's stage count at total reflux. */
  public double minimumStages() {
    return split.stages() + idleStages();
  }

  /** Underwood's minimum reflux ratio. */
  public OptionalDouble minimumRefluxRatio() {
    return minimumReflux;
  }

  /** The task's reflux ratio, or its multiple of Underwood's minimum. */
  public OptionalDouble refluxRatio() {
    return minimumReflux.isPresent() || task.hasRefluxRatio()
        ? OptionalDouble.of(task.refluxFor(minimumReflux.orElse(0)))
        : OptionalDouble.empty();
  }

  /** Gilliland's stage count at {@link #refluxRatio}, by Molokanov's equation. */
  public OptionalDouble stages() {
    if (minimumReflux.isEmpty()) {
      return OptionalDouble.empty();
    }
    double reflux = refluxRatio().orElseThrow();
    double x = (reflux - minimumReflux.getAsDouble()) / (reflux + 1);
    double y = 1 - Math.exp((1 + 54.4 * x) / (11 + 117.2 * x) * (x - 1) / Math.sqrt(x));
    return x > 0 && y < 1
        ? OptionalDouble.of((split.stages() + y) / (1 - y) + idleStages())
        : OptionalDouble.empty();
  }

  /** Kirkbride's feed stage in a column of {@link #stages}: the first of the stripping section. */
  public OptionalDouble feedStage() {
    return stages().stream().map(this::feedStageOf).findFirst();
  }

  double feedStageOf(double stages) {
    double[] feed = task.feed().flows();
    double[] top = split.flows(true);
    double[] bottom = split.flows(false);
    double bottomsRatio = Vectors.sum(bottom) / Vectors.sum(top);
    double impurities = bottom[task.lightKey] / top[task.heavyKey] / bottomsRatio;
    double keys = feed[task.heavyKey] / feed[task.lightKey];
    double aboveOverBelow = Math.pow(keys * impurities * impurities * bottomsRatio, 0.206);
    return idleStages() + (stages - idleStages()) * aboveOverBelow / (1 + aboveOverBelow) + 1;
  }

  /** A total condenser is a stage, but separates nothing. */
  private int idleStages() {
    return task.smallest.condenser() == Condenser.TOTAL ? 1 : 0;
  }

  /** Why a figure is empty or doubtful. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
