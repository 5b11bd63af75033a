package org.downcomer.diagram;

import java.util.List;
import java.util.Optional;
import org.downcomer.diagram.EnvelopeLine.End;
import org.downcomer.flash.internal.Boundary;
import org.downcomer.flash.internal.Feed;
import org.downcomer.flash.internal.LineTracer;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * The boundary of a mixture's two-phase region. It is traced from the dew point at low pressure,
 * through any critical points, and down the bubble line. An envelope is immutable.
 */
public final class Envelope {
  private final Feed feed;
  private final double lowestPressure;
  private final Boundary traced;
  private final EnvelopeLine boundary;

  private Envelope(Feed feed, double lowestPressure) {
    this.feed = feed;
    this.lowestPressure = lowestPressure;
    traced = Boundary.trace(feed, 1, lowestPressure);
    if (traced.nodes().isEmpty()) {
      throw new CalculationException(
          "the mixture has no dew point at "
              + lowestPressure
              + " Pa to start its envelope from; choose a lower pressure");
    }
    boundary = new EnvelopeLine(traced.nodes(), endOf(traced));
  }

  /**
   * The envelope from 1 bar, or from a tenth of the components' mean critical pressure if that is
   * less.
   *
   * @param composition amounts in any scale; zeros are allowed
   * @throws CalculationException if no dew point is found there
   */
  public static Envelope of(Fluid fluid, double[] composition) {
    Feed feed = Feed.of(fluid, composition);
    return new Envelope(feed, LineTracer.lowPressure(feed));
  }

  /**
   * The envelope from a pressure in Pa.
   *
   * @throws CalculationException if no dew point is found there
   */
  public static Envelope of(Fluid fluid, double[] composition, double lowestPressure) {
    Require.positive("the lowest pressure", lowestPressure);
    return new Envelope(Feed.of(fluid, composition), lowestPressure);
  }

  /** The dew and bubble lines as one. */
  public EnvelopeLine boundary() {
    return boundary;
  }

  /** The critical points on the boundary, in its order. */
  public List<EnvelopePoint> criticalPoints() {
    return boundary.points().stream().filter(EnvelopePoint::isCritical).toList();
  }

  /** The point of highest pressure; empty if the boundary ends higher than any maximum it has. */
  public Optional<EnvelopePoint> cricondenbar() {
    return traced.cricondenbar().map(EnvelopePoint::new);
  }

  /**
   * The point of highest temperature; empty if the boundary ends hotter than any maximum it has.
   */
  public Optional<EnvelopePoint> cricondentherm() {
    return traced.cricondentherm().map(EnvelopePoint::new);
  }

  /**
   * Traces the line of a vapor fraction, from the lowest pressure to the critical point. A line
   * that cannot be followed from below, as with much hydrogen, runs from the critical point
   * outward. It has no points if neither end exists.
   */
  public EnvelopeLine line(double vaporFraction) {
    Require.fraction("the vapor fraction", vaporFraction);
    Boundary rising = Boundary.trace(feed, vaporFraction, lowestPressure);
    EnvelopeLine line = upToCriticalPoint(rising);
    if (line.end() == End.CRITICAL_POINT) {
      return line;
    }
    Boundary outward = traced.outward(vaporFraction, lowestPressure);
    return outward.nodes().isEmpty() ? line : upToCriticalPoint(outward);
  }

  private static EnvelopeLine upToCriticalPoint(Boundary line) {
    for (int k = 1; k < line.nodes().size(); k++) {
      if (line.nodes().get(k).critical()) {
        return new EnvelopeLine(line.nodes().subList(0, k + 1), End.CRITICAL_POINT);
      }
    }
    return new EnvelopeLine(line.nodes(), endOf(line));
  }

  private static End endOf(Boundary line) {
    return switch (line.end()) {
      case CLOSED -> End.CLOSED;
      case OPEN -> End.OPEN;
      case THREE_PHASE -> End.THREE_PHASE;
      case LOW_TEMPERATURE -> End.LOW_TEMPERATURE;
      case STALLED -> End.STALLED;
    };
  }
}
