package org.downcomer.remedy;

import java.util.List;
import org.downcomer.column.Spec;
import org.downcomer.column.continuation.SearchContext;
import org.downcomer.column.diagnosis.Branches;
import org.downcomer.column.equations.State;
import org.downcomer.column.problem.ColumnProblem;
import org.downcomer.column.rules.SpecValues;
import org.downcomer.numerics.Vectors;

/** Changes the specs of one column. */
final class SpecExplorer {
  final ColumnProblem problem;
  final Branches branches;
  private final Proposal base;
  private final Remedies search;

  SpecExplorer(Remedies search, Proposal base, ColumnProblem problem, SearchContext context) {
    this.base = base;
    this.search = search;
    this.problem = problem;
    branches = new Branches(problem, context.attempts(), List.of());
  }

  /**
   * Moves one spec along the branch on which the others hold. Returns whether that gave a remedy.
   */
  boolean move(int k) {
    Spec spec = problem.layout.specs.get(k);
    problem.log.renew();
    for (double measure :
        branches
            .of(k)
            .map(branch -> Margin.on(branch, SpecValues.isOnFlows(spec)))
            .orElse(List.of())) {
      double value = problem.specs.equation(k).valueOf(measure);
      boolean reversed =
          spec.isShare()
              && SpecValues.isOnSeparation(spec)
              && (value - 0.5) * (spec.value() - 0.5) < 0
              && Math.abs(value - spec.value()) > 0.4;
      if (Remedies.isUsable(spec, value)
          && search
              .solved(base.withSpec(k, search.rounded(spec, value)), Remedies.MOST_STEPS)
              .map((reversed ? search.drastic : search.found)::add)
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Puts an easy spec in place of one; failing that, all the values of a column on ordinary flows.
   */
  void replace() {
    List<Spec> specs = base.column.specs();
    for (int k = specs.size() - 1; k >= 0; k--) {
      for (Spec easy : branches.standIns(k)) {
        if (search
            .solved(base.withSpec(k, easy), Remedies.STEPS_TO_TRY)
            .map(search.found::add)
            .isPresent()) {
          return;
        }
      }
    }
    problem.log.renew();
    for (State anchor : branches.anchors()) {
      Proposal read = base;
      Proposal ratios = base;
      for (int k = 0; k < problem.layout.specs.size(); k++) {
        Spec spec = problem.layout.specs.get(k);
        double value = problem.specs.equation(k).valueOf(problem.measure(k, anchor));
        boolean usable =
            Remedies.isUsable(spec, value) && Math.abs(value / spec.value() - 1) > 1e-3;
        read = usable ? read.withSpec(k, search.rounded(spec, value)) : read;
      }
      if (specs.size() == 2 && problem.layout.hasCondenser() && problem.layout.hasReboiler()) {
        double share = problem.layout.topFlow(anchor) / Vectors.sum(problem.layout.feed);
        ratios =
            base.withSpec(
                    0,
                    search.rounded(
                        Spec.refluxRatio(1), anchor.liquidFlow(0) / problem.layout.topFlow(anchor)))
                .withSpec(1, search.rounded(Spec.distillateToFeed(0.5), share));
      }
      if (!search.offer(read) && !ratios.equals(base)) {
        search.offer(ratios);
      }
    }
  }
}
