package org.downcomer.flash.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.downcomer.flash.internal.LineTracer.Line;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Bisection;
import org.downcomer.numerics.CurvePoint;
import org.jspecify.annotations.Nullable;

/**
 * The states with a given enthalpy along an isotherm or a line of constant vapor fraction. On
 * neither is the enthalpy monotonic, so it samples the path, resolves each extremum, and bisects
 * every crossing.
 */
public final class EnthalpyScan {
  /** In Pa. */
  private static final double LEAST_PRESSURE = 1;

  private static final int ISOTHERM_INTERVALS = 150;
  private static final int LINE_INTERVALS = 40;
  private static final int INTERVALS_PER_ARC = 4;
  private static final int MAX_NARROWINGS = 80;
  private static final double GOLDEN_SHARE = 0.381966;

  /** In units of R T. */
  private static final double TOLERANCE = 1e-8;

  /** The relative difference of temperature and pressure within which two states are one. */
  private static final double SAME = 1e-7;

  /** A state at a place from 0 to 1 on the path, with its enthalpy less the wanted one. */
  private record Sample(double place, Equilibrium state, double miss) {}

  private final Feed feed;
  private final double enthalpy;
  private final List<Equilibrium> found = new ArrayList<>();
  private int steps;

  /** A search for an enthalpy in J/mol. */
  public EnthalpyScan(Feed feed, double enthalpy) {
    this.feed = feed;
    this.enthalpy = enthalpy;
  }

  /** The states at a temperature in K, by rising pressure. */
  public List<Equilibrium> onIsotherm(double temperature, boolean nearCriticalStart) {
    IsothermalFlash flash = new IsothermalFlash(feed, nearCriticalStart);
    double span = LineTracer.HIGHEST_PRESSURE / LEAST_PRESSURE;
    Path isotherm = new Path(at -> flash.solve(temperature, LEAST_PRESSURE * Math.pow(span, at)));
    for (Sample[] ends : isotherm.crossings(ISOTHERM_INTERVALS)) {
      // Where the mixture boils at one pressure, the two ends are still different states.
      double share = ends[0].miss / (ends[0].miss - ends[1].miss);
      offer(Lever.between(feed, ends[0].state, ends[1].state, share));
    }
    return results("at " + (float) temperature + " K");
  }

  /** The states of a vapor and one liquid with a vapor fraction, by rising pressure. */
  public List<Equilibrium> onLine(double fraction) {
    if (feed.model.equationOfState().isEmpty()) {
      searchByPressure(fraction);
      return results("and vapor fraction");
    }
    LineTracer lines = new LineTracer(feed, fraction);
    double low = LineTracer.lowPressure(feed);
    CurvePoint first = lines.start.solve(lines.curve.lnP, Math.log(low));
    if (first != null) {
      search(lines.curve, lines.follow(first, low));
      search(lines.curve, lines.follow(first.heading(lines.curve.lnP, -1), LEAST_PRESSURE));
    }
    for (Line outward : lines.fromCriticalPoints(low)) {
      search(lines.curve, outward);
    }
    return results("and vapor fraction, of a vapor and one liquid,");
  }

  /**
   * An activity model's line has one state at each pressure, and means nothing beyond the critical.
   */
  private void searchByPressure(double fraction) {
    double span = feed.meanCriticalPressure() / LEAST_PRESSURE;
    Path line =
        new Path(
            at ->
                new GammaPhiSaturation(
                        feed, Saturation.Given.PRESSURE, LEAST_PRESSURE * Math.pow(span, at))
                    .direct(fraction));
    for (Sample[] ends : line.crossings(LINE_INTERVALS)) {
      offer(ends[0].state);
    }
  }

  private void search(SplitCurve curve, Line line) {
    List<Arc> arcs = line.arcs();
    if (arcs.isEmpty()) {
      return;
    }
    SplitJudge judge = new SplitJudge(feed);
    Path path =
        new Path(
            place -> {
              int k = Math.min((int) (place * arcs.size()), arcs.size() - 1);
              double[] point = arcs.get(k).at(place * arcs.size() - k);
              // Beyond a critical point the line is that of another fraction.
              return point[curve.gap] > 0 && judge.accepts(curve, point)
                  ? judge.equilibrium(SplitStart.CONTINUATION, 1)
                  : null;
            });
    for (Sample[] ends : path.crossings(INTERVALS_PER_ARC * arcs.size())) {
      // Solving it again leaves the judge at this state.
      Sample root = path.at(ends[0].place);
      if (root != null && root.state.parts().get(0).kind() == PhaseKind.VAPOR && judge.isStable()) {
        offer(root.state);
      }
    }
  }

  private void offer(Equilibrium state) {
    double miss = state.enthalpy(feed.fluid) - enthalpy;
    if (Math.abs(miss) < TOLERANCE * GAS_CONSTANT * state.temperature()
        && found.stream().noneMatch(other -> areSame(state, other))) {
      found.add(state);
    }
  }

  private static boolean areSame(Equilibrium a, Equilibrium b) {
    return Math.abs(a.temperature() / b.temperature() - 1) < SAME
        && Math.abs(a.pressure() / b.pressure() - 1) < 10 * SAME;
  }

  private List<Equilibrium> results(String condition) {
    if (found.isEmpty()) {
      throw new CalculationException(
          "no state with this enthalpy "
              + condition
              + " was found from 1 Pa to 2000 bar; a flash at a given pressure shows the enthalpy"
              + " that the mixture has there");
    }
    found.sort(Comparator.comparingDouble(Equilibrium::pressure));
    return found.stream().map(state -> state.after(steps)).toList();
  }

  /** States by their place from 0 to 1; null where there is none. */
  private final class Path {
    private final DoubleFunction<@Nullable Equilibrium> states;

    Path(DoubleFunction<@Nullable Equilibrium> states) {
      this.states = states;
    }

    @Nullable Sample at(double place) {
      Equilibrium state = states.apply(place);
      if (state == null) {
        return null;
      }
      steps += state.iterations();
      return new Sample(place, state, state.enthalpy(feed.fluid) - enthalpy);
    }

    /** Pairs of states, as close as can be, on either side of the wanted enthalpy. */
    List<Sample[]> crossings(int intervals) {
      List<Sample> samples = new ArrayList<>();
      for (int k = 0; k <= intervals; k++) {
        Sample sample = at((double) k / intervals);
        if (sample != null) {
          samples.add(sample);
        }
      }
      for (int k = samples.size() - 2; k > 0; k--) {
        Sample turn = beyondTurn(samples.get(k - 1), samples.get(k), samples.get(k + 1));
        if (turn != null) {
          samples.set(k, turn);
        }
      }
      List<Sample[]> pairs = new ArrayList<>();
      for (int k = 1; k < samples.size(); k++) {
        if ((samples.get(k - 1).miss > 0) != (samples.get(k).miss > 0)) {
          pairs.add(bisect(samples.get(k - 1), samples.get(k)));
        }
      }
      return pairs;
    }

    /**
     * Where three samples on one side of the wanted enthalpy come closest in the middle, a golden
     * section search for one on the other side; null if there is none.
     */
    private @Nullable Sample beyondTurn(Sample first, Sample middle, Sample last) {
      if (!(first.miss / middle.miss > 1 && last.miss / middle.miss > 1)) {
        return null;
      }
      Sample best = middle;
      double near = first.place;
      double far = last.place;
      for (int count = 0; count < MAX_NARROWINGS; count++) {
        if (Math.abs(near - best.place) > Math.abs(far - best.place)) {
          double swapped = near;
          near = far;
          far = swapped;
        }
        double place = best.place + GOLDEN_SHARE * (far - best.place);
        Sample next = at(place);
        if (next == null || next.miss / best.miss >= 1) {
          far = place;
        } else if (next.miss / best.miss <= 0) {
          return next;
        } else {
          near = best.place;
          best = next;
        }
      }
      return null;
    }

    private Sample[] bisect(Sample first, Sample last) {
      Sample[] ends = {first, last};
      DoublePredicate likeFirst =
          place -> {
            Sample middle = place > ends[0].place && place < ends[1].place ? at(place) : null;
            boolean like = middle != null && (middle.miss > 0) == (first.miss > 0);
            if (middle != null) {
              ends[like ? 0 : 1] = middle;
            }
            return like;
          };
      Bisection.lastPassing(likeFirst, first.place, last.place, MAX_NARROWINGS);
      return ends;
    }
  }
}
