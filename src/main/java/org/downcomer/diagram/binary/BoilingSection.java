package org.downcomer.diagram.binary;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.downcomer.diagram.binary.BinaryLine.Ending;
import org.downcomer.flash.internal.BubblePoint;
import org.downcomer.flash.internal.Saturation.Given;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;

/**
 * Traces a Txy or Pxy diagram on an activity model, by bubble points across the liquid's
 * composition. Where that liquid is two, the stretch is one three-phase point.
 */
final class BoilingSection {
  /** The points are even in the angle whose squared sine is the mole fraction. */
  private static final int INTERVALS = 100;

  /** An interval is halved while the vapor changes by more than this, so many times at most. */
  private static final double VAPOR_STEP = 0.02;

  private static final int HALVINGS = 12;
  private static final int MAX_EVALUATIONS = 200;

  /** Just inside one liquid, as a share of the way to the pure component. */
  private static final double BESIDE_GAP = 1e-9;

  /** Below its boiling point, the gap is followed in steps of this many K. */
  private static final double COOLING = 2.5;

  private static final int COOLING_STEPS = 16;

  private final BubblePoint point;
  private final Fluid fluid;
  private final boolean isobaric;
  private final List<BinaryLine> regions = new ArrayList<>();
  private final List<BinaryPoint> threePhasePoints = new ArrayList<>();
  private final List<BinaryPoint> azeotropes = new ArrayList<>();
  private final List<BinaryPoint> ties = new ArrayList<>();

  private BoilingSection(Fluid fluid, Given given, double value) {
    this.fluid = fluid;
    isobaric = given == Given.PRESSURE;
    point = new BubblePoint(fluid, given, value);
  }

  static BinarySection trace(Fluid fluid, Given given, double value) {
    BoilingSection section = new BoilingSection(fluid, given, value);
    section.cross();
    section.threePhasePoints.forEach(section::addGap);
    return new BinarySection(
        value, section.regions, section.threePhasePoints, List.of(), section.azeotropes);
  }

  private void cross() {
    ties.add(at(0));
    for (int k = 1; k <= INTERVALS; k++) {
      double x = Math.pow(Math.sin(0.5 * Math.PI * k / INTERVALS), 2);
      if (x > liquidOf(ties.get(ties.size() - 1))) {
        advance(x, HALVINGS);
      }
    }
    endRegion(Ending.PURE_COMPONENT);
  }

  private void advance(double x, int halvings) {
    BinaryPoint last = ties.get(ties.size() - 1);
    BinaryPoint next = at(x);
    if (next.phases().size() == 3) {
      stepOverGap(next);
    } else if (halvings > 0 && Math.abs(vaporOf(next) - vaporOf(last)) > VAPOR_STEP) {
      advance(0.5 * (liquidOf(last) + x), halvings - 1);
      if (x > liquidOf(ties.get(ties.size() - 1))) {
        advance(x, halvings - 1);
      }
    } else {
      if (enrichment(last) * enrichment(next) < 0) {
        BinaryPoint azeotrope =
            at(
                new BrentSolver(1e-13, 1e-15, 0)
                    .solve(MAX_EVALUATIONS, inner -> enrichment(at(inner)), liquidOf(last), x));
        azeotropes.add(azeotrope);
        ties.add(azeotrope);
      }
      ties.add(next);
    }
  }

  private void stepOverGap(BinaryPoint three) {
    double low = Math.min(three.phases().get(0).fraction(0), three.phases().get(1).fraction(0));
    double high = Math.max(three.phases().get(0).fraction(0), three.phases().get(1).fraction(0));
    double edge = low * (1 - BESIDE_GAP);
    if (edge > liquidOf(ties.get(ties.size() - 1)) && at(edge).phases().size() == 2) {
      advance(edge, HALVINGS);
    }
    endRegion(Ending.THREE_PHASE_POINT);
    threePhasePoints.add(three);
    if (vaporOf(three) > low && vaporOf(three) < high) {
      azeotropes.add(at(vaporOf(three)));
    }
    BinaryPhase richer = three.phases().get(liquidOf(three) == high ? 0 : 1);
    ties.add(
        new BinaryPoint(
            three.temperature(), three.pressure(), List.of(richer, three.phases().get(2))));
  }

  private void endRegion(Ending ending) {
    if (!ties.isEmpty()) {
      regions.add(new BinaryLine("region " + (regions.size() + 1), ties, ending));
    }
    ties.clear();
  }

  /** The two liquids at lower temperatures, or at higher pressures, which barely move them. */
  private void addGap(BinaryPoint three) {
    SplitLiquid liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    List<BinaryPoint> lines =
        new ArrayList<>(
            List.of(
                new BinaryPoint(
                    three.temperature(), three.pressure(), three.phases().subList(0, 2))));
    Ending ending = isobaric ? Ending.TEMPERATURE_LIMIT : Ending.PRESSURE_LIMIT;
    for (int k = 1; k <= COOLING_STEPS; k++) {
      double t = three.temperature() - (isobaric ? k * COOLING : 0);
      double p = three.pressure() * (isobaric ? 1 : 1 + 0.25 * k / COOLING_STEPS);
      List<BinaryPhase> last = lines.get(lines.size() - 1).phases();
      double[] middle =
          Vectors.normalized(
              MathArrays.ebeAdd(last.get(0).composition(), last.get(1).composition()));
      liquid.evaluate(t, p, middle, Root.LIQUID, Detail.THERMAL);
      if (!liquid.isSplit()) {
        ending = Ending.CRITICAL_POINT;
        break;
      }
      List<BinaryPhase> pair = liquids(liquid);
      boolean crossed =
          (pair.get(0).fraction(0) > pair.get(1).fraction(0))
              != (last.get(0).fraction(0) > last.get(1).fraction(0));
      lines.add(new BinaryPoint(t, p, crossed ? List.of(pair.get(1), pair.get(0)) : pair));
    }
    regions.add(new BinaryLine("two liquids", lines, ending));
  }

  private BinaryPoint at(double x) {
    double[] fractions = {x, 1 - x};
    if (!point.solve(fractions)) {
      throw BubblePoint.missing();
    }
    List<BinaryPhase> phases =
        new ArrayList<>(
            point.liquid.isSplit()
                ? liquids(point.liquid)
                : List.of(phase(fractions, point.liquid)));
    phases.add(phase(x == 0 || x == 1 ? fractions : point.y, point.vapor));
    return new BinaryPoint(point.temperature(), point.pressure(), phases);
  }

  /** The denser first. */
  private static List<BinaryPhase> liquids(SplitLiquid liquid) {
    int light = liquid.lighter();
    return List.of(
        phase(liquid.composition(1 - light), liquid.phase(1 - light)),
        phase(liquid.composition(light), liquid.phase(light)));
  }

  private static BinaryPhase phase(double[] x, PhaseProperties phase) {
    return new BinaryPhase(x, phase.molarVolume().orElseThrow());
  }

  private static double liquidOf(BinaryPoint tie) {
    return tie.phases().get(0).fraction(0);
  }

  private static double vaporOf(BinaryPoint tie) {
    return tie.phases().get(tie.phases().size() - 1).fraction(0);
  }

  private static double enrichment(BinaryPoint tie) {
    return vaporOf(tie) - liquidOf(tie);
  }
}
