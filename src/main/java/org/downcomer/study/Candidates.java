package org.downcomer.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Profile;
import org.downcomer.column.SolverOptions;
import org.downcomer.fluid.Component;

/** Solves the columns of a design search, each once, from the nearest one solved lately. */
final class Candidates {
  /** A search meets many columns that have no solution, and cannot wait long for each. */
  private static final int MAX_ITERATIONS = 300;

  private static final int KEPT_STARTS = 30;

  private record Shape(int stages, int feedStage) {}

  private final Separation task;
  private final Map<Shape, Optional<Candidate>> known = new HashMap<>();
  private final Deque<ColumnResult> starts = new ArrayDeque<>();

  Candidates(Separation task) {
    this.task = task;
  }

  /** Empty if the column does not meet the specs, or the feed stage is not between its ends. */
  Optional<Candidate> at(int stages, int feedStage) {
    if (feedStage < 2 || feedStage >= stages) {
      return Optional.empty();
    }
    return known.computeIfAbsent(
        new Shape(stages, feedStage),
        shape ->
            Optional.of(solve(stages, feedStage))
                .filter(ColumnResult::converged)
                .map(Candidate::new));
  }

  ColumnResult solve(int stages, int feedStage) {
    SolverOptions options = task.options;
    Optional<ColumnResult> nearest =
        starts.stream().min(Comparator.comparingInt(start -> distance(start, stages, feedStage)));
    if (nearest.isPresent()) {
      options =
          options
              .withStart(stretched(nearest.get(), stages, feedStage))
              .withMaxIterations(Math.min(MAX_ITERATIONS, options.maxIterations()));
    }
    ColumnResult result = ColumnSolver.solve(task.column(stages, feedStage), options);
    if (result.converged()) {
      starts.addFirst(result);
      if (starts.size() > KEPT_STARTS) {
        starts.removeLast();
      }
    }
    return result;
  }

  /** The number of columns that were tried. */
  int count() {
    return known.size();
  }

  private static int feedStageOf(ColumnResult result) {
    return result.column().feeds().get(0).stage();
  }

  private static int distance(ColumnResult start, int stages, int feedStage) {
    int above = feedStage - feedStageOf(start);
    return Math.abs(above) + Math.abs(stages - start.stages().size() - above);
  }

  /** The profile with each section resized by itself, so that the flows change at the new feed. */
  private static Profile stretched(ColumnResult start, int stages, int feedStage) {
    List<ColumnResult.Stage> old = start.stages();
    int oldFeed = feedStageOf(start);
    List<ColumnResult.Stage> fitted = new ArrayList<>(List.of(old.get(0)));
    fitted.addAll(resized(old.subList(Math.min(1, oldFeed - 2), oldFeed - 1), feedStage - 2));
    fitted.add(start.stage(oldFeed));
    int firstBelow = Math.min(oldFeed, old.size() - 2);
    fitted.addAll(resized(old.subList(firstBelow, old.size() - 1), stages - feedStage - 1));
    fitted.add(old.get(old.size() - 1));
    Profile.Builder profile =
        Profile.builder(start.column().fluid().components().stream().map(Component::name).toList());
    for (ColumnResult.Stage stage : fitted) {
      profile.stage(
          stage.temperature(),
          stage.liquidFlow(),
          stage.vaporFlow(),
          stage.x().toArray(),
          stage.y().toArray());
    }
    return profile.build();
  }

  /** Repeats or drops the stages where the liquid changes least, as a pinch grows or shrinks. */
  private static List<ColumnResult.Stage> resized(List<ColumnResult.Stage> section, int size) {
    List<ColumnResult.Stage> stages = new ArrayList<>(section);
    while (stages.size() > size) {
      stages.remove(flattest(stages));
    }
    int pinch = flattest(stages);
    while (stages.size() < size) {
      stages.add(pinch, stages.get(pinch));
    }
    return stages;
  }

  private static int flattest(List<ColumnResult.Stage> stages) {
    int flattest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int j = 1; j < stages.size(); j++) {
      double[] x = stages.get(j).x().toArray();
      double change = 0;
      for (int i = 0; i < x.length; i++) {
        change += Math.abs(Math.sqrt(x[i]) - Math.sqrt(stages.get(j - 1).x().get(i)));
      }
      if (change < least) {
        least = change;
        flattest = j;
      }
    }
    return flattest;
  }
}
