package org.downcomer.input.field;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Problem;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.numerics.Vectors;
import org.downcomer.units.Unit;

/** What the fields of one reading have noted: errors, warnings, and the units that they saw. */
public final class Remarks {
  /** A file with so many errors is not worth reading on. */
  private static final int MOST_PROBLEMS = 200;

  private final SourceText source;
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> files = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private double[] amounts = new double[0];

  public Remarks(SourceText source) {
    this.source = source;
  }

  /** Throws an {@link InvalidCaseException} with every problem that was noted, if there is any. */
  public void requireNoProblem() {
    if (!problems.isEmpty()) {
      throw new InvalidCaseException(source, problems);
    }
  }

  /** The sum of the compositions that were read; empty if none was. */
  public double[] amounts() {
    return amounts.clone();
  }

  void sawAmounts(double[] more) {
    amounts = amounts.length == more.length ? amounts : new double[more.length];
    Vectors.addScaled(amounts, 1, more);
  }

  /** The files that the case has named. */
  public List<String> files() {
    return List.copyOf(files);
  }

  String sibling(String name) {
    files.add(source.sibling(name));
    return files.get(files.size() - 1);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The units read so far, in order. */
  public List<Unit> units() {
    return List.copyOf(units);
  }

  /** Forgets all but the first so many units. */
  public void keepUnits(int count) {
    units.subList(count, units.size()).clear();
  }

  void note(Problem problem) {
    problems.add(problem);
    if (problems.size() >= MOST_PROBLEMS) {
      requireNoProblem();
    }
  }

  void saw(Unit unit) {
    units.add(unit);
  }
}
