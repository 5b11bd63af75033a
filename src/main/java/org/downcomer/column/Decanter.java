package org.downcomer.column;

import java.util.List;
import org.downcomer.numerics.Require;

/**
 * An immutable drum in a {@link Flowsheet}. It brings its feeds to a temperature and pressure, and
 * parts their two liquids by mass density.
 */
public final class Decanter {
  /** The name of the liquid that floats. */
  public static final String LIGHT = "light";

  /** The name of the liquid that sinks. */
  public static final String HEAVY = "heavy";

  private final double temperature;
  private final double pressure;
  private final List<Feed> feeds;

  private Decanter(double temperature, double pressure, List<Feed> feeds) {
    this.temperature = Require.positive("a temperature", temperature);
    this.pressure = Require.positive("a pressure", pressure);
    this.feeds = List.copyOf(feeds);
  }

  /**
   * At a temperature in K and a pressure in Pa. A decanter is one stage, so its feeds are to stage
   * 1.
   */
  public static Decanter of(double temperature, double pressure, List<Feed> feeds) {
    return new Decanter(temperature, pressure, feeds);
  }

  /** In K. */
  public double temperature() {
    return temperature;
  }

  /** In Pa. */
  public double pressure() {
    return pressure;
  }

  /** In the order given. */
  public List<Feed> feeds() {
    return feeds;
  }
}
