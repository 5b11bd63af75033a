package org.downcomer.column.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Decanter;
import org.downcomer.column.Failure.Cause;
import org.downcomer.column.Feed;
import org.downcomer.column.Measure;
import org.downcomer.column.Spec;
import org.downcomer.column.equations.StageNetwork;
import org.downcomer.column.equations.State;
import org.downcomer.column.estimate.Immiscibility;
import org.downcomer.column.problem.LoopLayout;
import org.downcomer.column.problem.LoopProblem;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds why linked units cannot work: a decanter without two liquids, a component that cannot get
 * in or out, or a spec beyond the branch on which the others hold.
 */
public final class LoopDiagnosis {
  /** A component gathers if this many times its feed goes round a loop. */
  private static final double GATHERED = 20;

  /** A decanter's liquid has run out below this share of the other. */
  private static final double VANISHED = 1e-3;

  private static final double NOTICEABLE = 1e-3;
  private static final double FURTHER = 20;

  private final LoopProblem problem;
  private final LoopLayout layout;
  private final StageNetwork network;

  public LoopDiagnosis(LoopProblem problem) {
    this.problem = problem;
    layout = problem.layout;
    network = problem.network;
  }

  /** What shows before any step is taken; null if nothing does. */
  public @Nullable Diagnosis beforehand() {
    for (String name : layout.flowsheet.decanters().keySet()) {
      Decanter drum = layout.flowsheet.decanter(name);
      double[] even = new double[network.components];
      Arrays.fill(even, 1.0 / even.length);
      boolean alone = drum.feeds().stream().allMatch(Feed::isFixed);
      if (alone
          ? !Immiscibility.splits(
              network.fluid, drum, Vectors.normalized(problem.conditions.feed[layout.first(name)]))
          : Immiscibility.near(network.fluid, drum, even).isEmpty()) {
        Diagnosis missing = alone ? null : unfed(name + " holds one liquid");
        return missing != null
            ? missing.in(name)
            : oneLiquid(
                    name, alone ? "its feeds mix" : "no two of the components that are fed part")
                .say("; check that these components, on this model, form two liquids");
      }
    }
    return null;
  }

  private Diagnosis oneLiquid(String name, String why) {
    return new Diagnosis(Cause.ONE_LIQUID)
        .in(name)
        .say(
            name + " holds one liquid: " + why + " at ",
            Measure.TEMPERATURE,
            layout.flowsheet.decanter(name).temperature());
  }

  /** Null unless the fluid has a component that no feed brings. */
  private @Nullable Diagnosis unfed(String trouble) {
    List<String> names =
        IntStream.range(0, layout.flowsheet.fluid().size())
            .filter(i -> Arrays.binarySearch(layout.present, i) < 0)
            .mapToObj(i -> layout.flowsheet.fluid().components().get(i).name())
            .toList();
    return names.isEmpty() || !layout.isLoop()
        ? null
        : new Diagnosis(Cause.NO_WAY_IN)
            .say(
                trouble
                    + ", and "
                    + String.join(" and ", names)
                    + " has no way into the loop; if it is the solvent or entrainer, add a makeup feed of it");
  }

  /** For units that never settled. Null unless a decanter's liquid ran out most times. */
  public @Nullable Diagnosis ofStalled(List<State> ends) {
    for (String name : layout.flowsheet.decanters().keySet()) {
      int j = layout.first(name);
      if (!ends.isEmpty()
          && 2 * ends.stream().filter(state -> hasRunOut(state, j)).count() > ends.size()) {
        return ranOut(name, "as the loop starts up");
      }
    }
    return null;
  }

  private static boolean hasRunOut(State state, int j) {
    return Math.abs(Math.log(state.vaporFlow(j) / state.liquidFlow(j))) > -Math.log(VANISHED);
  }

  private Diagnosis ranOut(String name, String when) {
    return oneLiquid(name, "one of its two runs out " + when + ",")
        .say("; feed more of what makes them part, such as the entrainer, or cool it");
  }

  /**
   * Takes at least one state that is solved on other specs, the nearest first. It may come upon the
   * solution itself.
   */
  public NearestColumn ofSpecs(List<State> anchors) {
    LoopBranches branches = new LoopBranches(problem, anchors);
    NearestColumn limited = null;
    // A branch that ends much further off than a state already found is not the one to quote.
    double least =
        FURTHER
            * Vectors.maxAbs(problem.evaluate(anchors.get(0), problem.conditions).residuals.border);
    for (int k : branches.suspects()) {
      Optional<Branch> branch = problem.log.isSpent() ? Optional.empty() : branches.of(k);
      NearestColumn found = branch.isPresent() ? ofLimit(k, branch.get()) : null;
      if (found != null && found.diagnosis() == null) {
        return found;
      }
      double gap =
          found == null
              ? least
              : Math.abs(problem.measure(k, found.state()) - problem.specs.targets[k]);
      // A spec on flows is blamed only for want of a purity.
      if (gap < least && (limited == null || layout.aims.get(k).isOnSeparation())) {
        least = gap;
        limited = found;
      }
      // A refinery tower has many specs, and the one that is missed by most comes first.
      if (limited != null && layout.aims.get(k).spec().isOilTest()) {
        break;
      }
    }
    if (limited != null) {
      return limited;
    }
    return new NearestColumn(anchors.get(0), ofAll(branches.suspects(), anchors.get(0)));
  }

  /** One search proves nothing, so this names no limit. */
  private Diagnosis ofAll(List<Integer> suspects, State nearest) {
    Diagnosis cause = unfed("no solution was found");
    for (int k : suspects) {
      cause = cause == null ? gathering(k, nearest) : cause;
    }
    Diagnosis diagnosis =
        cause == null ? new Diagnosis(Cause.NOT_CONVERGED).say("no solution was found") : cause;
    String joint = "; the nearest state that was solved has";
    for (int k : suspects) {
      LoopLayout.Aim aim = layout.aims.get(k);
      if (Math.abs(problem.measure(k, nearest) - problem.specs.targets[k]) > NOTICEABLE) {
        diagnosis.say(
            joint + " in " + aim.unit() + " a " + aim.spec() + " of ",
            aim.spec().measure(),
            problem.valueAt(k, nearest));
        joint = ", and";
      }
    }
    return diagnosis;
  }

  /** Null if the branch shows no limit. */
  private @Nullable NearestColumn ofLimit(int k, Branch branch) {
    List<State> solutions = branch.solutions(1);
    State nearest = solutions.isEmpty() ? branch.nearest() : solutions.get(0);
    if (problem.isSolution(nearest)) {
      return new NearestColumn(nearest, null);
    }
    OperatingLimit limit = OperatingLimit.of(problem, nearest, problem.conditions);
    if (limit.kind() == OperatingLimit.Kind.FOLD && !branch.turnsBack()) {
      return null;
    }
    LoopLayout.Aim aim = layout.aims.get(k);
    Diagnosis diagnosis = gathering(k, nearest);
    diagnosis =
        diagnosis == null && aim.isOnSeparation()
            ? unfed("a spec of " + aim.unit() + " is out of reach")
            : diagnosis;
    for (String name : layout.flowsheet.decanters().keySet()) {
      diagnosis =
          diagnosis == null && hasRunOut(nearest, layout.first(name))
              ? ranOut(name, "before the specs are met")
              : diagnosis;
    }
    if (diagnosis == null) {
      diagnosis =
          new Diagnosis(
                  limit.kind() == OperatingLimit.Kind.DRY_STAGE
                      ? Cause.DRY_STAGE
                      : Cause.SPEC_OUT_OF_REACH)
              .in(aim.unit());
      diagnosis
          .say(aim.unit() + ": ", aim.spec())
          .say(" was not reached, because " + limit.words() + "; the nearest");
    } else {
      diagnosis.say(". In " + aim.unit() + ", the nearest " + aim.spec());
    }
    return new NearestColumn(
        nearest,
        diagnosis.conclude(
            " that was found with the other specs met is ",
            aim.spec().measure(),
            problem.valueAt(k, nearest)));
  }

  /**
   * Null unless a purity is spoilt by a component that gathers in the loop, at a feed that the
   * solver may not cut.
   */
  private @Nullable Diagnosis gathering(int k, State state) {
    LoopLayout.Aim aim = layout.aims.get(k);
    double excess = problem.measure(k, state) - problem.specs.targets[k];
    if (aim.spec().kind() != Spec.Kind.FRACTION || Math.abs(excess) < NOTICEABLE) {
      return null;
    }
    PlacedColumn column = layout.column(aim.unit());
    double[] spoiling = state.source(column.stream(aim.spec().product())).clone();
    double[] named = column.weights(Basis.MOLE, aim.spec().components());
    for (int i = 0; i < spoiling.length; i++) {
      spoiling[i] *= excess > 0 ? named[i] : 1 - named[i];
    }
    int i = Vectors.indexOfLargest(spoiling);
    double round =
        IntStream.range(0, network.links.size())
            .mapToDouble(p -> problem.equations.links.flows(p)[i])
            .max()
            .orElse(0);
    if (round < GATHERED * layout.feed[i]
        || network.makeups.stream().anyMatch(makeup -> makeup.fractions()[i] > 0)) {
      return null;
    }
    return new Diagnosis(Cause.NO_WAY_OUT)
        .in(aim.unit())
        .say(
            name(i)
                + " has no way out of the loop but to spoil "
                + aim.unit()
                + "."
                + aim.spec().product())
        .say(": it gathers until all of its feed, ", Measure.MOLAR_FLOW, layout.feed[i])
        .say(
            ", leaves with the products. Feed less of it, or purge the recycle with a 'share' below 1");
  }

  private String name(int component) {
    return network.fluid.components().get(component).name();
  }
}
