package org.downcomer.flash;

import java.util.List;
import java.util.Locale;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.EnvelopeLine;
import org.downcomer.diagram.EnvelopePoint;
import org.downcomer.flash.internal.Arc;
import org.downcomer.flash.internal.Feed;
import org.downcomer.flash.internal.LineTracer;
import org.downcomer.fluid.CalculationException;

/**
 * Flashes a grid of temperatures and pressures, and compares each phase count with the envelope and
 * each temperature with those of the PH and PS flashes. Its main method prints the full count.
 */
public final class FlashGrid {
  static final int SIDE = 200;

  /** In K. */
  static final double TOLERANCE = 1e-6;

  int flashes;
  int splits;
  int failures;
  int wrongCounts;
  int wrongTemperatures;
  double worstTemperature;

  private final Sample sample;
  private final LineTracer tracer;
  private final List<Arc> arcs;
  private final double[] bounds;

  /** A grid around the whole envelope, or within 1 K and 1 bar of the critical point. */
  FlashGrid(Sample sample, boolean nearCritical) {
    this.sample = sample;
    tracer = new LineTracer(Feed.of(sample.fluid, sample.z), 1);
    arcs = tracer.fromPressure(1e5).arcs();
    Envelope envelope = sample.envelope();
    if (nearCritical) {
      double t = envelope.criticalPoints().get(0).temperature();
      double p = envelope.criticalPoints().get(0).pressure();
      bounds = new double[] {t - 1, t + 1, p - 1e5, p + 1e5};
    } else {
      // A boundary that ends at a third phase says nothing about lower temperatures.
      List<EnvelopePoint> points = envelope.boundary().points();
      double coldest = points.get(points.size() - 1).temperature();
      bounds =
          new double[] {
            envelope.boundary().end() == EnvelopeLine.End.CLOSED ? 0.95 * coldest : coldest,
            1.05 * envelope.cricondentherm().orElseThrow().temperature(),
            1e5,
            1.1 * envelope.cricondenbar().orElseThrow().pressure()
          };
    }
  }

  /** Checks the middle of one cell. */
  void check(int column, int row) {
    double t = bounds[0] + (bounds[1] - bounds[0]) * (column + 0.5) / SIDE;
    double p = bounds[2] + (bounds[3] - bounds[2]) * (row + 0.5) / SIDE;
    flashes++;
    try {
      Flash flash = sample.flash();
      FlashResult result = flash.tp(t, p, sample.z);
      boolean split = result.phases().size() > 1;
      splits += split ? 1 : 0;
      wrongCounts += split == isInside(t, p) ? 0 : 1;
      double error =
          Math.max(
              Math.abs(flash.ph(p, result.enthalpy(), sample.z).temperature() - t),
              Math.abs(flash.ps(p, result.entropy(), sample.z).temperature() - t));
      wrongTemperatures += error < TOLERANCE ? 0 : 1;
      worstTemperature = Math.max(worstTemperature, error);
    } catch (CalculationException e) {
      failures++;
    }
  }

  /** Whether the isotherm crosses the boundary an odd number of times above the pressure. */
  private boolean isInside(double t, double p) {
    int above = 0;
    for (Arc arc : arcs) {
      for (double[] point : arc.crossings(tracer.curve.lnT, Math.log(t))) {
        above += point[tracer.curve.lnP] > Math.log(p) ? 1 : 0;
      }
    }
    return above % 2 == 1;
  }

  public static void main(String[] args) {
    System.out.println(
        "| Mixture | Grid | Points | Split | Failed | Wrong phase count | Largest PH or PS error, K |");
    System.out.println("|---|---|---|---|---|---|---|");
    int faults = 0;
    for (Sample sample : Sample.values()) {
      for (boolean nearCritical : new boolean[] {false, true}) {
        FlashGrid grid = new FlashGrid(sample, nearCritical);
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
          grid.check(cell / SIDE, cell % SIDE);
        }
        faults += grid.failures + grid.wrongCounts + grid.wrongTemperatures;
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %d | %d | %d | %d | %.0e |%n",
            sample.name().toLowerCase(Locale.ROOT).replace('_', ' '),
            nearCritical ? "critical" : "whole",
            grid.flashes,
            grid.splits,
            grid.failures,
            grid.wrongCounts,
            grid.worstTemperature);
      }
    }
    System.exit(faults == 0 ? 0 : 1);
  }
}
