package org.downcomer.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Failure;
import org.downcomer.fluid.CalculationException;
import org.jspecify.annotations.Nullable;

/**
 * The immutable outcome of a rigorous search: the column of fewest stages that meets a task's specs
 * within its reflux, fed on the stage that needs the least reboiler duty.
 */
public final class Design {
  /** Two solves whose reflux differs by a larger share have found different solutions. */
  private static final double SAME_SOLUTION = 1e-3;

  private final Shortcut shortcut;
  private final List<String> warnings;
  private OptionalDouble minimumReflux = OptionalDouble.empty();
  private List<Candidate> curve = List.of();
  private List<Candidate> feedStages = List.of();
  private @Nullable ColumnResult result;
  private @Nullable String failure;

  /** The solver's words, which follow those of the failure. */
  private Optional<Failure> diagnosis = Optional.empty();

  private final int columnsTried;

  private Design(Separation task) {
    shortcut = Shortcut.of(task);
    warnings = new ArrayList<>(shortcut.warnings());
    Candidates candidates = new Candidates(task);
    StageSearch search = new StageSearch(task, shortcut, candidates);
    if (search.open()) {
      choose(task, search).ifPresent(chosen -> result = confirmed(task, chosen, candidates));
    } else {
      Column opening = search.opening();
      failure = "no column that was tried meets the specs. With " + opening.stages() + " stages: ";
      diagnosis = ColumnSolver.solve(opening, task.options).failure();
    }
    columnsTried = candidates.count();
  }

  /**
   * Searches for the column. If there is none, the design has a {@link #failure}.
   *
   * @throws CalculationException as {@link Shortcut#of} does
   */
  public static Design of(Separation task) {
    return new Design(task);
  }

  private Optional<Candidate> choose(Separation task, StageSearch search) {
    boolean level = search.growToMinimumReflux();
    double least = search.leastReflux();
    minimumReflux = OptionalDouble.of(least);
    curve = search.curve();
    if (!level) {
      warnings.add(
          "the reflux still falls at "
              + curve.get(curve.size() - 1).stages()
              + " stages, and no longer column was solved; the minimum reflux is the least found");
    }
    if (task.refluxFor(least) < least) {
      failure =
          String.format(
              Locale.ROOT, "the reflux ratio is below the minimum of %.5g; raise it", least);
      return Optional.empty();
    }
    feedStages = List.copyOf(search.scanFeedStages(search.fewestStages(task.refluxFor(least))));
    Candidate chosen =
        Collections.min(feedStages, Comparator.comparingDouble(Candidate::reboilerDuty));
    curve = search.curveThrough(chosen);
    return Optional.of(chosen);
  }

  /** The solve from cold, as a user will repeat it, unless that misses the search's solution. */
  private ColumnResult confirmed(Separation task, Candidate chosen, Candidates candidates) {
    Column column = task.column(chosen.stages(), chosen.feedStage());
    ColumnResult solved = ColumnSolver.solve(column, task.options);
    if (!solved.converged()
        || Math.abs(new Candidate(solved).refluxRatio() / chosen.refluxRatio() - 1)
            > Math.max(SAME_SOLUTION, 100 * task.options.tolerance())) {
      warnings.add(
          "from a cold start this column "
              + (solved.converged() ? "has another solution" : "does not converge")
              + "; start it from this design's profile");
      solved = candidates.solve(chosen.stages(), chosen.feedStage());
    }
    diagnosis = solved.failure();
    failure = solved.converged() ? null : "the chosen column did not solve again: ";
    warnings.addAll(solved.warnings());
    return solved;
  }

  /** The estimates that the search began from. */
  public Shortcut shortcut() {
    return shortcut;
  }

  /** The designed column, solved; empty if there is a {@link #failure}. */
  public Optional<ColumnResult> result() {
    return Optional.ofNullable(result).filter(ColumnResult::converged);
  }

  /** The main figures of {@link #result}. */
  public Optional<Candidate> chosen() {
    return result().map(Candidate::new);
  }

  /** Why no column was designed; empty if one was. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure)
        .map(text -> text + diagnosis.map(Failure::message).orElse(""));
  }

  /** As {@link #failure()}, with figures in the caller's units. */
  public Optional<String> failure(Failure.Units units) {
    return Optional.ofNullable(failure)
        .map(text -> text + diagnosis.map(cause -> cause.message(units)).orElse(""));
  }

  /** The reflux ratio at which more stages save no more; empty if no column met the specs. */
  public OptionalDouble minimumRefluxRatio() {
    return minimumReflux;
  }

  /** Stages against duty: columns by rising stage count, each with its best feed stage. */
  public List<Candidate> curve() {
    return curve;
  }

  /** The designed stage count with the feed on other stages, from the top down. */
  public List<Candidate> feedStages() {
    return feedStages;
  }

  /** How many columns the search solved or failed to solve. */
  public int columnsTried() {
    return columnsTried;
  }

  /** Those of the shortcut, of the search and of the designed column. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
