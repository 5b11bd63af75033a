package org.downcomer.input;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a case. Its fields note each problem and answer with a stand-in, so that reading
 * goes on and all errors come at once. Call {@link #finish} before using what was read.
 */
public final class CaseReader {
  /** The version of case files and saved results. */
  public static final int FORMAT = 1;

  /** The top-level keys. A command ignores the sections that it does not read. */
  static final String[] SECTIONS = {
    "format",
    "name",
    "description",
    "fluid",
    "column",
    "solver",
    "mixture",
    "binary",
    "study",
    "design",
  };

  /** A file with so many errors is not worth reading on. */
  private static final int MOST_PROBLEMS = 200;

  private final CaseFile file;
  private final Field root;
  private final List<Problem> problems = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Unit> units = new ArrayList<>();
  private @Nullable CaseFluid fluid;

  /**
   * Starts to read, with the top-level keys.
   *
   * @throws InvalidCaseException if the file is of a newer format
   */
  public CaseReader(CaseFile file) {
    this.file = file;
    root = new Field(this, file.root());
    Field format = root.get("format");
    if (format.present() && format.integer(1, Integer.MAX_VALUE) > FORMAT) {
      format.error(newerFormat(format.text()));
      finish();
    }
    root.keys(SECTIONS);
    for (String key : List.of("name", "description")) {
      if (root.get(key).present()) {
        root.get(key).textOrEmpty();
      }
    }
  }

  static String newerFormat(String version) {
    return "this file is of format "
        + version
        + ", but this Downcomer reads up to format "
        + FORMAT
        + "; install a newer release";
  }

  public CaseFile file() {
    return file;
  }

  /** A top-level section, which may be absent. */
  public Field section(String key) {
    return root.get(key);
  }

  /** The {@code fluid} section. Reading it warns of polar components. */
  public CaseFluid fluid() {
    if (fluid == null) {
      Field field = section("fluid");
      fluid = file.knownFluid(field.node());
      if (fluid == null) {
        int unitsBefore = units.size();
        fluid = FluidReader.read(field);
        // Critical constants are copied from tables, whose units are not the case's own.
        units.subList(unitsBefore, units.size()).clear();
        if (field.sound()) {
          file.remember(field.node(), fluid);
        }
      }
      warnings.addAll(fluid.warnings());
    }
    return fluid;
  }

  /**
   * Ends the reading.
   *
   * @throws InvalidCaseException with every problem that was noted
   */
  public void finish() {
    if (!problems.isEmpty()) {
      throw new InvalidCaseException(file.source(), problems);
    }
  }

  /** What the user should know of the input. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The case's own units: for each dimension, the first that was read. */
  public UnitSystem units() {
    return UnitSystem.like(units);
  }

  void note(Problem problem) {
    problems.add(problem);
    if (problems.size() >= MOST_PROBLEMS) {
      finish();
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void saw(Unit unit) {
    units.add(unit);
  }
}
