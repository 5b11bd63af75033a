package org.downcomer.petroleum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.BoilingCurve;
import org.downcomer.petroleum.internal.Conversions;
import org.downcomer.petroleum.internal.MaxwellBonnell;

/**
 * An immutable laboratory sheet of an oil: its distillation curve, its gravity and its light ends.
 * {@link Cuts} makes components of it. Shares run from 0 to 1, and temperatures are in K.
 */
public final class Assay {
  /** The test that gave the curve. */
  public enum Curve {
    /** True boiling points. */
    TBP,
    /** ASTM D86, converted by Daubert's (1994) differences. */
    D86,
    /** ASTM D86, converted point by point as Riazi and Daubert (1986) do. */
    D86_BY_POINTS,
    /** ASTM D1160, under vacuum. */
    D1160
  }

  /** A point of a curve: a temperature or a specific gravity at a share distilled. */
  public record Point(double share, double value) {}

  private static final double ATMOSPHERE = 101_325;
  private static final double USUAL_WATSON = 12;

  private final Curve curve;
  private final boolean byMass;
  private final List<Point> points;
  private final List<Point> gravities;
  private final OptionalDouble bulkGravity;
  private final Map<Component, Double> lightEnds;
  private final BoilingCurve tbp;

  private Assay(Builder builder) {
    curve = builder.curve;
    byMass = builder.byMass;
    points = sorted(builder.points);
    gravities = sorted(builder.gravities);
    bulkGravity = builder.bulkGravity;
    lightEnds = Collections.unmodifiableMap(new LinkedHashMap<>(builder.lightEnds));
    check();
    BoilingCurve given =
        new BoilingCurve(
            points.stream().mapToDouble(Point::share).toArray(),
            points.stream().mapToDouble(Point::value).toArray());
    double pressure =
        builder.pressure.orElse(curve == Curve.D1160 ? 10 * MaxwellBonnell.MM_HG : ATMOSPHERE);
    BoilingCurve first = converted(given, pressure, USUAL_WATSON);
    double gravity = bulkGravity.orElseGet(() -> gravities.get(gravities.size() / 2).value);
    tbp =
        converted(
            given,
            pressure,
            Math.max(10, Math.min(13, Gravity.watson(first.temperature(0.5), gravity))));
  }

  /** Starts an assay by liquid volume. */
  public static Builder builder(Curve curve) {
    return new Builder(curve);
  }

  private static List<Point> sorted(List<Point> points) {
    return points.stream()
        .sorted(Comparator.comparingDouble(Point::share).thenComparingDouble(Point::value))
        .toList();
  }

  private void check() {
    for (int k = 1; k < points.size(); k++) {
      if (points.get(k).value < points.get(k - 1).value) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT,
                "the temperature falls from %.4g%% to %.4g%% distilled; correct one of these points",
                100 * points.get(k - 1).share,
                100 * points.get(k).share));
      }
    }
    if (points.size() < 2
        || points.get(points.size() - 1).share - points.get(0).share < 0.2
        || points.get(points.size() - 1).value == points.get(0).value) {
      throw new IllegalArgumentException(
          "a curve needs points that rise over at least 20% of the oil; add some, or write its shares with their % sign");
    }
    if (bulkGravity.isEmpty() && gravities.isEmpty()) {
      throw new IllegalArgumentException(
          "an assay needs the oil's gravity, or a curve of gravities");
    }
    if (byMass && curve != Curve.TBP) {
      throw new IllegalArgumentException(
          "this test is run by volume; only a TBP curve can be by mass");
    }
    if (lightEnds.values().stream().mapToDouble(share -> share).sum() > 0.9) {
      throw new IllegalArgumentException(
          "the light ends make up nearly all of the oil; give their shares of the whole oil");
    }
  }

  private BoilingCurve converted(BoilingCurve given, double pressure, double watson) {
    double[] shares = Conversions.shares();
    shares[shares.length - 1] = curve == Curve.D86_BY_POINTS ? 0.95 : 1;
    BoilingCurve normal = given.mapped(t -> MaxwellBonnell.normalBoilingPoint(t, pressure, watson));
    if (curve == Curve.TBP) {
      return normal;
    } else if (curve == Curve.D1160) {
      double vacuum = 10 * MaxwellBonnell.MM_HG;
      BoilingCurve low =
          normal.mapped(
              t ->
                  Bisection.lastPassing(
                      under -> MaxwellBonnell.normalBoilingPoint(under, vacuum, watson) < t,
                      0.4 * t,
                      t,
                      45));
      return low.stretched(
              shares,
              Conversions.tbpOfD1160(DoubleStream.of(shares).map(low::temperature).toArray()))
          .mapped(t -> MaxwellBonnell.normalBoilingPoint(t, vacuum, watson));
    }
    double[] d86 = DoubleStream.of(shares).map(normal::temperature).toArray();
    double[] tbp =
        curve == Curve.D86 ? Conversions.tbpOfD86(d86) : Conversions.tbpOfD86ByPoints(d86);
    if (!(tbp[0] > 0)) {
      throw new IllegalArgumentException(
          "this is too light for a D86 curve; list its components instead");
    }
    return normal.stretched(shares, tbp);
  }

  /** The test that gave the points. */
  public Curve curve() {
    return curve;
  }

  /** Whether its shares are by mass, and not by standard liquid volume. */
  public boolean isByMass() {
    return byMass;
  }

  /** As measured, by rising share. */
  public List<Point> points() {
    return points;
  }

  /** The shares of the whole oil that are known components. The curve includes them. */
  public Map<Component, Double> lightEnds() {
    return lightEnds;
  }

  /** The true boiling point at 1 atm, converted, and carried on where the points end. */
  public double trueBoilingPoint(double share) {
    return tbp.temperature(Require.fraction("a share", share));
  }

  BoilingCurve tbp() {
    return tbp;
  }

  OptionalDouble bulkGravity() {
    return bulkGravity;
  }

  /** Watson's factor at a share, from the gravity curve; any constant if there is none. */
  double watson(double share) {
    return gravities.isEmpty()
        ? USUAL_WATSON
        : Vectors.interpolate(
            gravities.stream().mapToDouble(Point::share).toArray(),
            gravities.stream()
                .mapToDouble(point -> Gravity.watson(tbp.temperature(point.share), point.value))
                .toArray(),
            share);
  }

  /** Collects an assay's figures. */
  public static final class Builder {
    private final Curve curve;
    private final List<Point> points = new ArrayList<>();
    private final List<Point> gravities = new ArrayList<>();
    private final Map<Component, Double> lightEnds = new LinkedHashMap<>();
    private boolean byMass;
    private OptionalDouble bulkGravity = OptionalDouble.empty();
    private OptionalDouble pressure = OptionalDouble.empty();

    private Builder(Curve curve) {
      this.curve = curve;
    }

    /** Takes all shares by mass. */
    public Builder byMass() {
      byMass = true;
      return this;
    }

    /** Adds a point of the curve, in any order. */
    public Builder point(double share, double temperature) {
      points.add(
          new Point(
              Require.fraction("a share distilled", share),
              Require.positive("a temperature", temperature)));
      return this;
    }

    /**
     * Sets the pressure in Pa at which the temperatures hold. It is otherwise 10 mmHg for D1160,
     * and 1 atm for the others.
     */
    public Builder pressure(double value) {
      pressure = OptionalDouble.of(Require.positive("a pressure", value));
      return this;
    }

    /** Sets that of the whole oil, which the cuts will keep. */
    public Builder specificGravity(double value) {
      bulkGravity = OptionalDouble.of(Require.positive("a specific gravity", value));
      return this;
    }

    /** Adds a point of the gravity curve: the specific gravity of what distils at a share. */
    public Builder specificGravity(double share, double value) {
      gravities.add(
          new Point(
              Require.fraction("a share distilled", share),
              Require.positive("a specific gravity", value)));
      return this;
    }

    /** Adds a component with a molar mass, at its share of the whole oil. */
    public Builder lightEnd(Component component, double share) {
      if (component.molarMass().isEmpty() || Water.is(component)) {
        throw new IllegalArgumentException(
            "a light end needs a molar mass, and is not water; give water a feed of its own");
      }
      lightEnds.merge(component, Require.fraction("a light end's share", share), Double::sum);
      return this;
    }

    /**
     * The assay.
     *
     * @throws IllegalArgumentException if its figures do not fit together
     */
    public Assay build() {
      return new Assay(this);
    }
  }
}
