package org.downcomer.column.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.Conditions;
import org.downcomer.column.equations.RootAdjustment;
import org.downcomer.column.equations.State;
import org.downcomer.column.feed.FlashedFeed;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.numerics.Vectors;

/**
 * A start from nothing: a few damped sweeps of Holland's theta method. Each sweep takes flows from
 * the energy balances, solves the component balances, corrects the products to the specs, and
 * resets each stage to its bubble or dew point. No sweep forms a Jacobian.
 */
public final class AutomaticEstimate {
  /** The sweeps on Wilson's K, before the equation of state comes in. */
  static final int WILSON_SWEEPS = 2;

  public static final int MAX_SWEEPS = 16;

  /** Sweeping ends once no temperature moves by more than this share. */
  private static final double SETTLED = 1e-3;

  private static final double COMPOSITION_RELAXATION = 0.6;
  private static final double FLOW_RELAXATION = 0.7;
  private static final double MAX_TEMPERATURE_FACTOR = 1.1;

  /** Too little reflux costs more than too much, so the guess falls slowly. */
  private static final double REFLUX_FALL = 0.3;

  private static final double LEAST_REFLUX = 0.3;
  private static final double MOST_REFLUX = 50;

  /** The least ratio of reduced volumes at which a refined stage is calibrated. */
  private static final double BARELY_DISTINCT = 1.25;

  public final State state;
  final SimpleModel model;
  final FlowProfile flows;

  /** Whether the equation of state found the phases of a stage too alike in the last sweep. */
  final boolean[] alike;

  /** Whether to aim at the less usual of a fraction's two roots. */
  private final boolean otherRoot;

  private final ColumnProblem problem;
  private final ColumnLayout layout;
  private final Conditions conditions;
  private final ThetaCorrection split;
  private final List<Spec> cuts = new ArrayList<>();
  private final double[][] fractions;
  private final double[] vapor;
  private final int feedStage;
  private boolean refining;

  /** Zero until it is asked for. */
  private double criticalShare;

  /** An estimate for the given conditions, aimed at the given specs. */
  public AutomaticEstimate(
      ColumnProblem problem, Conditions conditions, List<Spec> specs, boolean otherRoot) {
    this.problem = problem;
    layout = problem.layout;
    this.conditions = conditions;
    this.otherRoot = otherRoot;
    state = new State(layout.network);
    model = new SimpleModel(problem, conditions);
    flows = new FlowProfile(layout, conditions, specs, model);
    split = new ThetaCorrection(problem, conditions, model, state);
    alike = new boolean[layout.stages];
    fractions = Vectors.matrix(layout.stages, layout.components);
    vapor = new double[layout.components];
    feedStage = layout.mainFeedStage();
    for (Spec spec : specs) {
      if (fixesTheCut(spec)) {
        // A spec with one root leads, since the other is then sought along it.
        cuts.add(spec.kind() == Spec.Kind.FRACTION ? cuts.size() : 0, spec);
      }
    }
  }

  private static boolean fixesTheCut(Spec spec) {
    return spec.kind() == Spec.Kind.TEMPERATURE
        || spec.kind() == Spec.Kind.DISTILLATE_TO_FEED
        || spec.product().equals(Column.DISTILLATE)
        || spec.product().equals(Column.BOTTOMS);
  }

  /** Fills the state, whose component balances then hold. */
  public void sweep(List<FlashedFeed> feeds, int mostSweeps) {
    if (!layout.hasCondenser() && !layout.hasReboiler()) {
      fillUniformly(FlashedFeed.meanTemperature(feeds));
      new AbsorberEstimate(problem, conditions, model, flows).fill(state, feeds, alike);
      return;
    }
    fillUniformly(
        model.saturateFrom(
            feedStage,
            FlashedFeed.meanTemperature(feeds),
            layout.feed,
            flows.top / Vectors.sum(layout.feed)));
    cut(1, false);
    interpolateBetweenProducts(feeds);
    relax(1, mostSweeps);
  }

  /**
   * Restarts the stages whose phases came out alike from Michelsen's expansion, and sweeps on with
   * the equation of state trusted much nearer to the critical point. Returns whether any was.
   */
  public boolean refineNearCriticalStages() {
    boolean seeded = false;
    for (int j = 0;
        j < layout.stages && state.isSound() && layout.network.degreesOfFreedom > 0;
        j++) {
      if (alike[j] && NearCriticalStart.seed(layout.fluid, state, j, conditions.pressure[j])) {
        seeded |= model.calibrate(j, state, RootAdjustment.OFF, BARELY_DISTINCT);
      }
    }
    if (seeded) {
      refining = true;
      relax(WILSON_SWEEPS, MAX_SWEEPS);
    }
    return seeded;
  }

  private void relax(int firstSweep, int mostSweeps) {
    for (int sweep = firstSweep; sweep < mostSweeps && state.isSound(); sweep++) {
      cut(FLOW_RELAXATION, true);
      double change = 0;
      for (int j = layout.stages - 1; j >= 0; j--) {
        double before = state.temperature[j];
        updateStage(j, sweep >= WILSON_SWEEPS - 1 && mostSweeps > WILSON_SWEEPS);
        change = Math.max(change, Math.abs(state.temperature[j] / before - 1));
      }
      if (sweep > WILSON_SWEEPS && change < SETTLED) {
        break;
      }
    }
    flows.update(state, 1);
    flows.impose(state);
    problem.balances.close(conditions.feed, state);
  }

  /** Within the range that makes a good start on flow specs. */
  public double refluxRatio() {
    double ratio = state.isSound() ? flows.liquid[0] / flows.top : flows.refluxRatio;
    return Math.max(LEAST_REFLUX, Math.min(MOST_REFLUX, ratio));
  }

  /**
   * The least critical pressure of the two ends' liquids over their pressure. It is infinite if
   * they have none, and is not sought unless the estimate is near-critical.
   */
  public double criticalShare() {
    if (criticalShare == 0) {
      criticalShare = Double.POSITIVE_INFINITY;
      for (int j :
          isNearCritical() && state.isSound() ? new int[] {0, layout.stages - 1} : new int[0]) {
        Optional<CriticalPoint> point =
            NearCriticalStart.criticalPoint(layout.fluid, state.liquid[j]);
        if (point.isPresent()) {
          criticalShare = Math.min(criticalShare, point.get().pressure() / conditions.pressure[j]);
        }
      }
    }
    return criticalShare;
  }

  /** The top product's share of itself and the bottoms, both without permanent gas. */
  public double topShare() {
    double top = Math.max(0, flows.top - layout.permanentGas());
    double share = top / (top + flows.liquid[layout.stages - 1]);
    return Double.isFinite(share) ? Math.max(1e-3, Math.min(1 - 1e-3, share)) : 0.5;
  }

  public boolean isNearCritical() {
    for (boolean stage : alike) {
      if (stage) {
        return true;
      }
    }
    return false;
  }

  /** Gives every stage the feed, split at one temperature. */
  void fillUniformly(double t) {
    for (int j = 0; j < layout.stages; j++) {
      model.setTemperature(j, t);
      for (int i = 0; i < vapor.length; i++) {
        fractions[j][i] = layout.feed[i] / (1 + model.k[j][i]);
      }
      setStage(j, t);
    }
  }

  /** Sets a stage of unit flows from its temperature, its K and its liquid in any scale. */
  private void setStage(int j, double t) {
    for (int i = 0; i < vapor.length; i++) {
      vapor[i] = fractions[j][i] * model.k[j][i];
    }
    state.temperature[j] = t;
    state.set(j, 1, fractions[j], 1, vapor);
    System.arraycopy(state.liquid[j], 0, fractions[j], 0, vapor.length);
    model.guessEnthalpies(j, t, fractions[j]);
  }

  /** Solves the component balances at new flows, and finds the correction to the specs. */
  private void cut(double relaxation, boolean adaptReflux) {
    flows.update(state, relaxation);
    flows.impose(state);
    problem.balances.close(conditions.feed, state);
    problem.log.charge(layout.network);
    split.read();
    if (flows.guesses() == 2 && cuts.size() >= 2) {
      double power = split.meet(cuts.get(0), cuts.get(1), otherRoot);
      flows.refluxRatio *= adaptReflux ? Math.pow(power, power < 1 ? REFLUX_FALL : 1) : 1;
    } else if (flows.guesses() > 0 && !cuts.isEmpty()) {
      split.meet(cuts.get(0), otherRoot);
    } else {
      split.meetTop(flows.top);
    }
    if (split.top() < flows.leastTop) {
      split.meetTop(flows.leastTop);
    }
    flows.top = split.top();
  }

  private void interpolateBetweenProducts(List<FlashedFeed> feeds) {
    int last = layout.stages - 1;
    double[] top = corrected(0, layout.totalCondenser ? state.liquid[0] : state.vapor[0]);
    double[] bottom = corrected(last, state.liquid[last]);
    double t = state.temperature[0];
    double hottest = model.saturateFrom(last, t, bottom, 0);
    double coldest = model.saturateFrom(0, t, top, layout.totalCondenser ? 0 : 1);
    for (int i = 0; i < top.length && !layout.totalCondenser; i++) {
      top[i] /= model.k[0][i];
    }
    if (!layout.hasCondenser()) {
      coldest = Math.min(hottest, FlashedFeed.highest(feeds).state().temperature());
    }
    top = Vectors.normalized(top);
    for (int j = 0; j <= last; j++) {
      double depth = last == 0 ? 1 : (double) j / last;
      Vectors.blend(fractions[j], top, bottom, depth);
      model.setTemperature(j, coldest + depth * (hottest - coldest));
      setStage(j, coldest + depth * (hottest - coldest));
    }
  }

  private double[] corrected(int j, double[] amounts) {
    double[] scaled = amounts.clone();
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Math.max(1e-200, scaled[i] * split.scalesOf(j)[i]);
    }
    return Vectors.normalized(scaled);
  }

  private void updateStage(int j, boolean calibrate) {
    // A light gas makes a bubble point wild, so a vapor product's section goes by dew points.
    boolean byDew = !layout.totalCondenser && j <= feedStage && j < layout.stages - 1;
    double[] x = fractions[j];
    double[] fresh = state.liquid[j];
    double[] scales = split.scalesOf(j);
    for (int i = 0; i < x.length; i++) {
      fresh[i] = Math.max(1e-200, fresh[i] * scales[i]);
    }
    double weight =
        COMPOSITION_RELAXATION / (byDew ? Vectors.dot(fresh, model.k[j]) : Vectors.sum(fresh));
    for (int i = 0; i < x.length; i++) {
      x[i] = weight * fresh[i] + (1 - COMPOSITION_RELAXATION) * x[i];
    }
    saturate(j, byDew);
    if (calibrate) {
      if (refining) {
        model.calibrate(j, state, RootAdjustment.OFF, BARELY_DISTINCT);
      } else {
        alike[j] = !model.calibrate(j, state);
      }
      // A heavy liquid may have settled out.
      for (int i = 0; i < x.length; i++) {
        x[i] = byDew ? state.vapor[j][i] / model.k[j][i] : state.liquid[j][i];
      }
      saturate(j, byDew);
    } else {
      model.guessEnthalpies(j, state.temperature[j], x);
    }
  }

  /** Moves a stage toward the bubble point of its liquid, or the dew point of its vapor. */
  private void saturate(int j, boolean byDew) {
    double[] x = fractions[j];
    double[] k = model.k[j];
    double t = state.temperature[j];
    for (int i = 0; byDew && i < x.length; i++) {
      x[i] *= k[i];
    }
    double found = model.saturate(j, t, x, byDew ? 1 : 0);
    state.temperature[j] =
        Math.max(t / MAX_TEMPERATURE_FACTOR, Math.min(t * MAX_TEMPERATURE_FACTOR, found));
    if (state.temperature[j] != found) {
      model.setTemperature(j, state.temperature[j]);
    }
    for (int i = 0; byDew && i < x.length; i++) {
      x[i] /= k[i];
    }
    double efficiency = conditions.efficiency[j];
    double own = efficiency / Vectors.dot(x, k);
    for (int i = 0; i < x.length; i++) {
      vapor[i] = own * k[i] * x[i];
    }
    if (efficiency < 1) {
      Vectors.addScaled(vapor, 1 - efficiency, state.vapor[j + 1]);
    }
    state.set(j, 1, x, 1, vapor);
    System.arraycopy(state.liquid[j], 0, x, 0, x.length);
  }
}
