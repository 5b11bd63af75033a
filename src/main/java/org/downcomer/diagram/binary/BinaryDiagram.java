package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * The global phase diagram of two components, after Cismondi and Michelsen (2007): critical lines,
 * critical end points, three-phase lines, vapor-pressure curves and the type. It needs nothing but
 * the fluid's Helmholtz energy. A diagram is immutable and safe to share between threads.
 */
public final class BinaryDiagram {
  private final GlobalTrace trace;
  private final List<BinaryLine> criticalLines = new ArrayList<>();
  private final List<EndPoint> endPoints = new ArrayList<>();
  private final List<BinaryLine> threePhaseLines = new ArrayList<>();
  private final List<BinaryLine> vaporPressureCurves = new ArrayList<>();

  private BinaryDiagram(GlobalTrace trace) {
    this.trace = trace;
    for (int index = 0; index < trace.criticalLines.size(); index++) {
      CriticalTrace line = trace.criticalLines.get(index);
      criticalLines.add(line.named(trace.name(index)));
      if (line.end != null) {
        endPoints.add(new EndPoint(trace.kind(index), trace.name(index), line.end.point()));
      }
    }
    criticalLines.sort(Comparator.comparing(BinaryLine::name));
    endPoints.sort(Comparator.comparingDouble(EndPoint::temperature));
    for (CoexistenceLine line : trace.threePhaseLines) {
      threePhaseLines.add(line.named("LLV " + (threePhaseLines.size() + 1)));
    }
    trace.vaporPressures.forEach(
        (component, line) -> vaporPressureCurves.add(line.named(trace.pair.name(component))));
  }

  /** The diagram of a fluid within the {@linkplain BinaryLimits#DEFAULT default limits}. */
  public static BinaryDiagram of(Fluid fluid) {
    return of(ContinuousFluid.of(fluid), BinaryLimits.DEFAULT);
  }

  /**
   * The diagram of two declared components, of which either may be a distribution. The critical
   * lines are then those of mixtures that hold the distribution in its given shape, and there are
   * no three-phase lines, since three phases of such a mixture fill an area in T and P.
   *
   * @throws IllegalArgumentException if the fluid is not a pair, or the limits exclude a pure
   *     critical point
   * @throws CalculationException if a component has no critical point of its own
   */
  public static BinaryDiagram of(ContinuousFluid fluid, BinaryLimits limits) {
    return new BinaryDiagram(GlobalTrace.of(new Pair(fluid, limits)));
  }

  /** The type within the limits; empty if there is none, for a reason in {@link #problems}. */
  public Optional<BinaryType> type() {
    return trace.type();
  }

  /** One sentence for a missing type and one for each incomplete line. Empty if all is well. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    if (type().isEmpty()) {
      List<String> ends = criticalLines.stream().map(line -> line.describeEnd("line")).toList();
      problems.add("the critical lines fit none of types I to V: " + String.join("; ", ends));
    }
    describeIncomplete("the critical line", criticalLines, problems);
    describeIncomplete("the three-phase line", threePhaseLines, problems);
    describeIncomplete("the vapor-pressure curve of", vaporPressureCurves, problems);
    return List.copyOf(problems);
  }

  static void describeIncomplete(String kind, List<BinaryLine> lines, List<String> problems) {
    for (BinaryLine line : lines) {
      if (!line.isComplete()) {
        problems.add("incomplete: " + line.describeEnd(kind));
      }
    }
  }

  /** The stable critical lines, named A to E where they fit a {@link BinaryType}. */
  public List<BinaryLine> criticalLines() {
    return Collections.unmodifiableList(criticalLines);
  }

  /** The critical end points, from cold to hot. */
  public List<EndPoint> endPoints() {
    return Collections.unmodifiableList(endPoints);
  }

  /** The liquid-liquid-vapor lines. Each starts at a critical end point. */
  public List<BinaryLine> threePhaseLines() {
    return Collections.unmodifiableList(threePhaseLines);
  }

  /** The curve of each discrete component, down from its critical point. */
  public List<BinaryLine> vaporPressureCurves() {
    return Collections.unmodifiableList(vaporPressureCurves);
  }

  /** Traces the unstable parts that continue the critical lines beyond their end points. */
  public List<BinaryLine> unstableCriticalLines() {
    CriticalLineTracer tracer = new CriticalLineTracer(trace.pair);
    Set<CriticalTrace.End> reached = new HashSet<>();
    List<BinaryLine> lines = new ArrayList<>();
    for (int index = 0; index < trace.criticalLines.size(); index++) {
      CriticalTrace line = trace.criticalLines.get(index);
      if (line.end != null && !reached.contains(line.end)) {
        CriticalTrace unstable = tracer.beyond(line, trace.criticalLines);
        reached.add(unstable.end);
        lines.add(unstable.named("beyond " + trace.name(index)));
      }
    }
    return List.copyOf(lines);
  }

  /**
   * Traces the Pxy diagram at a temperature in K.
   *
   * @throws IllegalArgumentException outside the limits, or if a component is a distribution
   */
  public BinarySection pxy(double temperature) {
    if (Require.positive("the temperature", temperature) <= trace.pair.lowestTemperature) {
      throw new IllegalArgumentException(
          "a Pxy diagram must lie above the lowest temperature of the diagram, "
              + (float) trace.pair.lowestTemperature
              + " K");
    }
    return SectionTracer.trace(trace, Coexistence.LN_T, temperature);
  }

  /**
   * Traces the Txy diagram at a pressure in Pa.
   *
   * @throws IllegalArgumentException outside the limits, or if a component is a distribution
   */
  public BinarySection txy(double pressure) {
    if (!(pressure > Pair.LOWEST_PRESSURE && pressure < trace.pair.highestPressure)) {
      throw new IllegalArgumentException(
          "a Txy diagram needs a positive pressure below the highest of the diagram, "
              + (float) trace.pair.highestPressure
              + " Pa");
    }
    return SectionTracer.trace(trace, Coexistence.LN_P, pressure);
  }
}
