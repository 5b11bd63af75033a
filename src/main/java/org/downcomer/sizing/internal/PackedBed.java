package org.downcomer.sizing.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.numerics.Bisection;
import org.downcomer.sizing.Rating;
import org.downcomer.sizing.StageLoad;
import org.jspecify.annotations.Nullable;

/**
 * A packing at a diameter in m. One of its two models is given.
 *
 * @param hetp the height in m of a stage
 */
public record PackedBed(
    @Nullable Stichlmair particles,
    @Nullable Robbins factors,
    double hetp,
    double foaming,
    double diameter)
    implements Device {
  private static final double WIDEST = 40;

  /** In Pa/m, at so many times the load; empty if that floods the bed. */
  private OptionalDouble drop(StageLoad load, double times) {
    double scale = times / area();
    if (particles != null) {
      return particles.wet(
          scale * load.vaporVolumeFlow(),
          scale * load.liquidVolumeFlow(),
          load.vapor(),
          load.liquid().density());
    }
    double drop =
        Objects.requireNonNull(factors)
            .drop(
                scale * load.vaporFlow(),
                scale * load.liquidFlow(),
                load.vapor().density(),
                load.liquid().density(),
                load.liquid().viscosity());
    return drop <= factors.floodDrop() ? OptionalDouble.of(drop) : OptionalDouble.empty();
  }

  private double timesToFlood(StageLoad load) {
    return Math.exp(
        Bisection.lastPassing(ln -> drop(load, Math.exp(ln)).isPresent(), -WIDEST, WIDEST, 45));
  }

  @Override
  public double flooding(StageLoad load) {
    return 1 / (foaming * timesToFlood(load));
  }

  /** A flooded bed is given the drop at which it floods. */
  @Override
  public Rating rate(StageLoad load) {
    double most = timesToFlood(load);
    return new Rating(
        load,
        1 / (foaming * most),
        hetp * drop(load, Math.min(1, most)).orElse(0),
        Optional.empty());
  }
}
