package org.downcomer.input.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.downcomer.input.field.Field;
import org.downcomer.input.field.Remarks;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.fluid.FluidReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.units.Dimension;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;
import org.downcomer.units.UnitTable;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a case. Its fields note each problem and answer with a stand-in, so that reading
 * goes on and all errors come at once. Call {@link #finish} before using what was read.
 */
public final class CaseReader {
  /** The version of case files and saved results. */
  public static final int FORMAT = 1;

  /** The top-level keys. A command ignores the sections that it does not read. */
  public static final List<String> SECTIONS =
      List.of(
          "format",
          "name",
          "description",
          "fluid",
          "column",
          "columns",
          "decanters",
          "solver",
          "mixture",
          "binary",
          "roots",
          "azeotropes",
          "study",
          "design",
          "fit");

  private final CaseFile file;
  private final Field root;
  private final Remarks remarks;
  private @Nullable CaseFluid fluid;

  /**
   * Starts to read, with the top-level keys.
   *
   * @throws InvalidCaseException if the file is of a newer format
   */
  public CaseReader(CaseFile file) {
    this.file = file;
    remarks = new Remarks(file.source());
    root = new Field(remarks, file.root());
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

  public static String newerFormat(String version) {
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

  /** The {@code fluid} section. Its own warnings join those of the reading. */
  public CaseFluid fluid() {
    return fluid(false);
  }

  /** The same for a command that reads nothing else, so that the fluid's units are the case's. */
  public CaseFluid fluidInItsUnits() {
    return fluid(true);
  }

  private CaseFluid fluid(boolean keepUnits) {
    if (fluid == null) {
      Field field = section("fluid");
      fluid = file.knownFluid(field.node());
      if (fluid == null) {
        int unitsBefore = remarks.units().size();
        fluid = FluidReader.read(field, new CaseConditions(file.original()));
        // Critical constants are copied from tables, whose units are not the case's own.
        remarks.keepUnits(keepUnits ? remarks.units().size() : unitsBefore);
        if (field.sound()) {
          file.remember(field.node(), fluid);
        }
      }
    }
    return fluid;
  }

  /**
   * Makes {@link #fluid} one on an equation of state. That is an error if the case names an
   * activity model, and the best one if it leaves the choice open.
   */
  public void requireEquationOfState(String purpose) {
    Optional<CaseFluid> cubic = fluid().onEquationOfState();
    if (cubic.isPresent()) {
      fluid = cubic.get();
    } else {
      section("fluid")
          .get("model")
          .error(
              purpose
                  + " needs an equation of state, and this is an activity model; use auto, srk, pr or psrk");
    }
  }

  /**
   * Warns if the model is poor for the case's mixture. It is for results that have no one state to
   * judge it at.
   */
  public void judgeModel() {
    for (String doubt : fluid().doubts().ofMixture(amounts())) {
      remarks.warn(doubt);
    }
  }

  /** Of the fluid's components; equal ones if the case gives none. */
  private double[] amounts() {
    double[] amounts = remarks.amounts();
    if (amounts.length != fluid().fluid().size()) {
      amounts = new double[fluid().fluid().size()];
      Arrays.fill(amounts, 1);
    }
    return amounts;
  }

  /**
   * Ends the reading.
   *
   * @throws InvalidCaseException with every problem that was noted
   */
  public void finish() {
    remarks.requireNoProblem();
  }

  /** The other files that were read for the case. */
  public List<String> files() {
    return remarks.files();
  }

  /** What the user should know of the input. */
  public List<String> warnings() {
    List<String> all =
        new ArrayList<>(fluid == null ? List.of() : fluid.doubts().ofModel(amounts()));
    all.addAll(remarks.warnings());
    if (file.source().garbled()) {
      all.add(
          "the file is not UTF-8 and was read as Windows-1252, which may garble its names; save it as UTF-8");
    }
    if (file.translation().isPresent()) {
      all.addAll(0, file.translation().get().warnings());
    }
    return List.copyOf(all);
  }

  /**
   * The case's own units: for each dimension, the first that was read. A compressibility that the
   * case does not give is per its unit of pressure, where there is such a unit.
   */
  public UnitSystem units() {
    List<Unit> written = new ArrayList<>(remarks.units());
    String pressure = UnitSystem.like(written).unit(Dimension.PRESSURE).symbol();
    if (List.of("Pa", "kPa", "MPa", "atm").contains(pressure)) {
      written.add(UnitTable.get("/" + pressure));
    }
    return UnitSystem.like(written);
  }
}
