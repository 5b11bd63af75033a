package org.downcomer.sizing.internal;

import java.util.OptionalDouble;
import org.downcomer.sizing.BulkProperties;

/**
 * The particle model of Stichlmair, Bravo and Fair (Gas Sep. Purif. 3, 1989, 19). Velocities are
 * superficial, and pressure drops in Pa/m.
 *
 * @param area of the packing, in m2/m3
 */
public record Stichlmair(double area, double voidage, double c1, double c2, double c3) {
  private static final double POWER = 4.65;
  private static final int MAX_STEPS = 100;

  private double size() {
    return 6 * (1 - voidage) / area;
  }

  private double reynolds(double velocity, BulkProperties.Vapor vapor) {
    return velocity * size() * vapor.density() / vapor.viscosity();
  }

  private double friction(double reynolds) {
    return c1 / reynolds + c2 / Math.sqrt(reynolds) + c3;
  }

  public double dry(double velocity, BulkProperties.Vapor vapor) {
    return 0.75
        * friction(reynolds(velocity, vapor))
        * (1 - voidage)
        * vapor.density()
        * velocity
        * velocity
        / (Math.pow(voidage, POWER) * size());
  }

  /**
   * The lower root; empty if there is none, and the bed is flooded. Newton's method climbs to it
   * from below, since the excess is convex.
   */
  public OptionalDouble wet(
      double velocity, double liquidVelocity, BulkProperties.Vapor vapor, double liquidDensity) {
    double reynolds = reynolds(velocity, vapor);
    double power = (2 - (c1 / reynolds + c2 / (2 * Math.sqrt(reynolds))) / friction(reynolds)) / 3;
    double dry = dry(velocity, vapor);
    double resting =
        0.555
            * Math.cbrt(
                liquidVelocity
                    * liquidVelocity
                    * area
                    / (Device.GRAVITY * Math.pow(voidage, POWER)));
    double loading = 20 / Math.pow(liquidDensity * Device.GRAVITY, 2);
    double drop = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double holdup = resting * (1 + loading * drop * drop);
      double next =
          dry
              * Math.pow((1 - voidage + holdup) / (1 - voidage), power)
              * Math.pow(voidage / (voidage - holdup), POWER);
      double slope =
          next
              * (power / (1 - voidage + holdup) + POWER / (voidage - holdup))
              * 2
              * resting
              * loading
              * drop;
      if (holdup >= voidage || !(slope < 1)) {
        break;
      }
      if (next - drop <= 1e-12 * next) {
        return OptionalDouble.of(next);
      }
      drop += (next - drop) / (1 - slope);
    }
    return OptionalDouble.empty();
  }
}
