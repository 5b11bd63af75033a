package org.downcomer.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.downcomer.column.Column;

/** The rigorous search over stage counts and feed stages. Every column in it meets the specs. */
final class StageSearch {
  /** The stage counts to begin with, over Fenske's minimum, until one has a solution. */
  private static final double[] OPENINGS = {2.2, 3.5, 1.6, 6, 1.3, 1.1, 1, 0};

  private static final double GROWTH = 1.25;
  private static final double SHRINKAGE = 0.92;

  /** The reflux is at its minimum once a quarter more stages save less than these shares. */
  private static final double LEVEL_REFLUX = 2e-4;

  private static final double LEVEL_DUTY = 2e-3;

  /** A scan ends where the vapor to the condenser is this many times that of the design. */
  private static final double WASTEFUL = 4;

  /** A smaller share of the duty is the solver's noise, and no reason to move the feed. */
  private static final double NOISE = 1e-7;

  private final Separation task;
  private final Shortcut shortcut;
  private final Candidates candidates;

  /** The best feed stage of each stage count so far. */
  private final TreeMap<Integer, Candidate> curve = new TreeMap<>();

  StageSearch(Separation task, Shortcut shortcut, Candidates candidates) {
    this.task = task;
    this.shortcut = shortcut;
    this.candidates = candidates;
  }

  /** Looks for a first column that meets the specs. */
  boolean open() {
    for (double factor : OPENINGS) {
      if (best(stagesAt(factor)).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** The column to begin with. */
  Column opening() {
    int stages = stagesAt(OPENINGS[0]);
    return task.column(stages, likelyFeedStage(stages));
  }

  private int stagesAt(double factor) {
    double stages = Math.ceil(factor * shortcut.minimumStages() / task.efficiency());
    return (int) Math.max(Separation.FEWEST_STAGES, Math.min(Column.MAX_STAGES, stages));
  }

  /** Adds stages until they save no more reflux. False if the search had to end before that. */
  boolean growToMinimumReflux() {
    int ceiling = Column.MAX_STAGES + 1;
    while (curve.lastKey() + 1 < ceiling) {
      Candidate last = curve.lastEntry().getValue();
      int wanted = (int) Math.ceil(GROWTH * last.stages());
      int stages = wanted < ceiling ? wanted : (last.stages() + ceiling) / 2;
      Optional<Candidate> next = best(stages);
      if (next.isEmpty()) {
        ceiling = stages;
      } else if (isLevel(
          last, next.get(), (stages - last.stages()) / (double) (wanted - last.stages()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The duty counts too, since the reflux may pause where the best feed stage moves.
   *
   * @param share the part of a full step of growth that lies between the two
   */
  private static boolean isLevel(Candidate shorter, Candidate longer, double share) {
    double heat = Math.max(Math.abs(shorter.reboilerDuty()), Math.abs(shorter.condenserDuty()));
    return shorter.refluxRatio() - longer.refluxRatio()
            < share * LEVEL_REFLUX * shorter.refluxRatio()
        && shorter.reboilerDuty() - longer.reboilerDuty() < share * LEVEL_DUTY * heat;
  }

  /**
   * The feed stage of least duty need not be that of least reflux, so the longest column's feed
   * moves once more.
   */
  double leastReflux() {
    double longest = descend(curve.lastEntry().getValue(), Candidate::refluxRatio).refluxRatio();
    return Math.min(
        longest, curve.values().stream().mapToDouble(Candidate::refluxRatio).min().orElseThrow());
  }

  /** The column of fewest stages that needs no more than a reflux, which some column must allow. */
  Candidate fewestStages(double reflux) {
    while (!isWasteful(curve.firstEntry().getValue(), reflux)
        && best((int) (SHRINKAGE * curve.firstKey())).isPresent()) {
      // Each pass has extended the curve toward total reflux.
    }
    Candidate enough =
        curve.values().stream()
            .filter(c -> c.refluxRatio() <= reflux)
            .findFirst()
            .orElseGet(() -> descend(curve.lastEntry().getValue(), Candidate::refluxRatio));
    Integer below = curve.lowerKey(enough.stages());
    int tooFew = below == null ? (int) (SHRINKAGE * enough.stages()) : below;
    while (enough.stages() - tooFew > 1) {
      int middle = (enough.stages() + tooFew) / 2;
      Optional<Candidate> found = best(middle).filter(c -> c.refluxRatio() <= reflux);
      enough = found.orElse(enough);
      tooFew = found.isPresent() ? tooFew : middle;
    }
    return enough;
  }

  /** The feed stages on both sides of a column's, until they are wasteful or two in a row fail. */
  List<Candidate> scanFeedStages(Candidate center) {
    List<Candidate> scan = new ArrayList<>(List.of(center));
    for (int direction : new int[] {-1, 1}) {
      int failures = 0;
      for (int stage = center.feedStage() + direction; failures < 2; stage += direction) {
        Optional<Candidate> found = candidates.at(center.stages(), stage);
        found.ifPresent(scan::add);
        failures = found.isPresent() ? 0 : failures + 1;
        if (found.isPresent() && isWasteful(found.get(), center.refluxRatio())) {
          break;
        }
      }
    }
    scan.sort(Comparator.comparingInt(Candidate::feedStage));
    return scan;
  }

  /** Makes a column the curve's own for its stage count, and gives the curve. */
  List<Candidate> curveThrough(Candidate chosen) {
    curve.put(chosen.stages(), chosen);
    return curve();
  }

  List<Candidate> curve() {
    return List.copyOf(curve.values());
  }

  private static boolean isWasteful(Candidate candidate, double reflux) {
    return candidate.refluxRatio() + 1 > WASTEFUL * (reflux + 1);
  }

  /** The column of so many stages whose feed stage gives the least reboiler duty. */
  private Optional<Candidate> best(int stages) {
    int guess = likelyFeedStage(stages);
    int longest = Math.max(1, stages / 16);
    Optional<Candidate> first =
        candidates
            .at(stages, guess)
            .or(() -> candidates.at(stages, guess + longest))
            .or(() -> candidates.at(stages, guess - longest));
    if (first.isEmpty()) {
      return first;
    }
    Candidate best = descend(first.get(), Candidate::reboilerDuty);
    curve.put(stages, best);
    return Optional.of(best);
  }

  /** Moves the feed downhill, in strides that halve down to one. */
  private Candidate descend(Candidate start, ToDoubleFunction<Candidate> cost) {
    Candidate best = start;
    int stride = Math.max(1, start.stages() / 16);
    while (stride > 0) {
      Candidate from = best;
      int step = stride;
      Optional<Candidate> better = betterAt(from, step, cost).or(() -> betterAt(from, -step, cost));
      best = better.orElse(best);
      stride = better.isPresent() ? stride : stride / 2;
    }
    return best;
  }

  private Optional<Candidate> betterAt(
      Candidate from, int offset, ToDoubleFunction<Candidate> cost) {
    double bar = cost.applyAsDouble(from) - NOISE * Math.abs(cost.applyAsDouble(from));
    return candidates
        .at(from.stages(), from.feedStage() + offset)
        .filter(other -> cost.applyAsDouble(other) < bar);
  }

  /** At the relative height of the nearest column's best feed, or else Kirkbride's. */
  private int likelyFeedStage(int stages) {
    double stage =
        curve.entrySet().stream()
            .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - stages)))
            .map(Map.Entry::getValue)
            .map(near -> 1 + (near.feedStage() - 1.0) * (stages - 1) / (near.stages() - 1))
            .orElseGet(() -> shortcut.feedStageOf(stages));
    return (int) Math.max(2, Math.min(stages - 1, Math.round(stage)));
  }
}
