package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.fluid.ContinuousFluid;

/** The type of a binary over a range of its interaction parameter, as runs of one type. */
public final class KijScan {
  /** How closely in kij a change of type is located. */
  public static final double RESOLUTION = 1e-4;

  private static final int MAX_POINTS = 10_000;

  /** A run of kij over which the type stays the same. */
  public static final class Range {
    private final double from;
    private final double to;
    private final Optional<BinaryType> type;

    private Range(double from, double to, Optional<BinaryType> type) {
      this.from = from;
      this.to = to;
      this.type = type;
    }

    /** The lowest kij of the run. */
    public double from() {
      return from;
    }

    /** The highest kij, at which the next run starts. */
    public double to() {
      return to;
    }

    /** Empty where the diagram has no type. */
    public Optional<BinaryType> type() {
      return type;
    }
  }

  private record Sample(double kij, Optional<BinaryType> type) {}

  private final ContinuousFluid fluid;
  private final BinaryLimits limits;
  private final List<Range> ranges = new ArrayList<>();
  private double runStart;

  private KijScan(ContinuousFluid fluid, BinaryLimits limits, double from, double to, int points) {
    this.fluid = fluid;
    this.limits = limits;
    runStart = from;
    Sample last = sample(from);
    for (int k = 1; k < points; k++) {
      Sample next = sample(k == points - 1 ? to : from + (to - from) * k / (points - 1));
      bisect(last, next);
      last = next;
    }
    ranges.add(new Range(runStart, to, last.type));
  }

  /**
   * Classifies the pair at evenly spaced values of kij, and bisects each interval whose ends
   * differ. A type is missed only if it lies between two neighbors that agree.
   *
   * @throws IllegalArgumentException if the fluid is not a pair on a cubic equation, or the range
   *     does not rise within -1 to 1 over 2 to 10,000 points
   */
  public static KijScan of(
      ContinuousFluid fluid, BinaryLimits limits, double from, double to, int points) {
    Pair.requireTwo(fluid);
    if (fluid.lumped().eos().isEmpty() || fluid.lumped().psrkLiquid().isPresent()) {
      throw new IllegalArgumentException(
          "only a cubic equation of state has a kij to scan: use srk or pr");
    }
    if (!(-1 <= from && from < to && to <= 1) || points < 2 || points > MAX_POINTS) {
      throw new IllegalArgumentException(
          "a scan of kij runs from low to high within -1 to 1, over 2 to 10000 points");
    }
    return new KijScan(fluid, limits, from, to, points);
  }

  /** The runs from low kij to high, which together cover the scanned range. */
  public List<Range> ranges() {
    return List.copyOf(ranges);
  }

  private void bisect(Sample low, Sample high) {
    if (low.type.equals(high.type)) {
      return;
    }
    double kij = (low.kij + high.kij) / 2;
    if (high.kij - low.kij <= RESOLUTION) {
      // Right at a tricritical point the end points cannot be told apart: that is the border.
      if (low.type.isPresent() || kij - runStart > RESOLUTION) {
        ranges.add(new Range(runStart, kij, low.type));
        runStart = kij;
      }
    } else {
      Sample middle = sample(kij);
      bisect(low, middle);
      bisect(middle, high);
    }
  }

  private Sample sample(double kij) {
    String first = fluid.lumped().components().get(0).name();
    String second = fluid.lumped().components().get(1).name();
    Pair pair = new Pair(fluid.withKij(first, second, kij), limits);
    return new Sample(kij, GlobalTrace.of(pair).type());
  }
}
