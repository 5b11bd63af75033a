package org.downcomer.input.study;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.column.SolverReader;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.study.Points;
import org.downcomer.units.UnitSystem;

/** Reads the {@code study} section, and tries it on the cases before anything is solved. */
public final class StudyReader {
  public static final List<String> KEYS =
      List.of("vary", "start", "samples", "seed", "outputs", "cases", "methods", "expect-failures");

  private static final List<String> USUAL_OUTPUTS =
      List.of(
          "reflux-ratio",
          "condenser-duty",
          "reboiler-duty",
          "distillate.flow",
          "distillate.temperature",
          "bottoms.temperature");

  /** The columns that a study's rows have of themselves. */
  private static final List<String> OWN_COLUMNS =
      List.of(
          "point",
          "case",
          "method",
          "status",
          "iterations",
          "cause",
          "message",
          "warnings",
          "fingerprint");

  private static final int MOST_OUTPUTS = 500;
  private static final int MOST_CASES = 10_000;

  /** How many points are read in search of a valid one, and of one that has each output. */
  private static final int PROBES = 1000;

  private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

  private final CaseReader in;
  private final Field study;
  private final Map<Readout, Field> listed = new LinkedHashMap<>();

  StudyReader(CaseReader in) {
    this.in = in;
    study = in.section("study");
  }

  StudyCase read() {
    if (study.node().isEmpty()) {
      study.error(
          "say what to vary, as in study: {vary: [{path: column.stages, values: [20, 30]}]}");
      in.finish();
    }
    study.keys(KEYS);
    if (study.sound() && List.of("vary", "cases", "methods").stream().allMatch(this::lacks)) {
      study.error("there is nothing to study; add 'vary', 'cases' or 'methods'");
    }
    List<CaseFile> cases = study.get("cases").present() ? readCases() : List.of(in.file());
    List<StudyCase.Method> methods = readMethods();
    // The last factor ends each line of the grid, so that no method starts from another's result.
    Points outer =
        Points.indices(Math.max(1, cases.size()))
            .times(Points.indices(Math.max(1, methods.size())))
            .times(Points.indices(1));
    VaryReader vary = new VaryReader(study, outer);
    boolean warm = !lacks("start") && study.get("start").word("cold", "warm").equals("warm");
    boolean tolerant = !lacks("expect-failures") && study.get("expect-failures").flag();
    List<Readout> outputs =
        readOutputs(!methods.isEmpty(), cases.stream().anyMatch(RunCase::isLinked));
    checkNames(vary, outputs);
    if (lacks("cases") && !RunCase.isIn(in.file())) {
      in.section("column").error("this is missing; add it, or list case files under study.cases");
    }
    in.finish();
    checkPaths(vary, cases);
    StudyCase read =
        new StudyCase(
            in.file(),
            cases,
            methods,
            List.copyOf(vary.variables),
            vary.points,
            warm,
            tolerant,
            outputs,
            UnitSystem.SI);
    return read.in(probe(read));
  }

  private boolean lacks(String key) {
    return study.get(key).node().isEmpty();
  }

  private List<CaseFile> readCases() {
    for (String section : List.of("fluid", "column", "columns", "decanters")) {
      if (in.file().has(section)) {
        in.section(section).keyError("each of study.cases has its own; remove this or that list");
      }
    }
    Field solver = in.section("solver");
    SolverReader.read(solver);
    List<CaseFile> cases = new ArrayList<>();
    for (Field item : study.get("cases").someItems("[first.yaml, second.yaml]")) {
      List<File> files = filesOf(item);
      if (cases.size() + files.size() > MOST_CASES) {
        item.error("a study has at most " + MOST_CASES + " cases");
        break;
      }
      for (File file : files) {
        CaseFile read = CaseFile.read(file.getPath());
        cases.add(solver.sound() ? StudyCase.withSolver(read, solver.node()) : read);
      }
    }
    return List.copyOf(cases);
  }

  /** The case file that an item names from the study's folder, or those in a folder by name. */
  private List<File> filesOf(Field item) {
    File named = new File(item.text());
    File place =
        named.isAbsolute()
            ? named
            : new File(new File(in.file().source().name()).getParentFile(), named.getPath());
    File[] found = place.isDirectory() ? place.listFiles() : new File[] {place};
    List<File> files =
        Arrays.stream(found == null ? new File[0] : found)
            .filter(file -> file.getName().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml"))
            .filter(file -> file.isFile() && !isTheStudy(file))
            .sorted((first, second) -> first.getName().compareTo(second.getName()))
            .toList();
    if (files.isEmpty()) {
      item.error(
          "there is no case at '" + place + "'; name a .yaml file, or a folder that holds some");
    }
    return item.sound() ? files : List.of();
  }

  private boolean isTheStudy(File file) {
    Path own = Path.of(in.file().source().name());
    return file.toPath().toAbsolutePath().normalize().equals(own.toAbsolutePath().normalize());
  }

  private List<StudyCase.Method> readMethods() {
    List<StudyCase.Method> methods = new ArrayList<>();
    for (Field entry : lacks("methods") ? List.<Field>of() : study.get("methods").entries()) {
      SolverReader.read(entry);
      methods.add(new StudyCase.Method(entry.key(), entry.node()));
    }
    return List.copyOf(methods);
  }

  private List<Readout> readOutputs(boolean comparesMethods, boolean linked) {
    Field field = study.get("outputs");
    List<Readout> outputs = new ArrayList<>();
    List<String> usual =
        comparesMethods
            ? Readout.ADJUSTMENTS
            : field.present() ? List.of() : linked ? List.of("heating", "cooling") : USUAL_OUTPUTS;
    usual.forEach(name -> outputs.add(Readout.named(name, linked)));
    if (field.items().size() > MOST_OUTPUTS) {
      field.error("a study has at most " + MOST_OUTPUTS + " outputs; JSON holds all of a result");
      return outputs;
    }
    for (Field item : field.items()) {
      try {
        Readout readout = Readout.named(item.text(), linked);
        if (outputs.stream().noneMatch(other -> other.name().equals(readout.name()))) {
          outputs.add(readout);
          listed.put(readout, item);
        }
      } catch (IllegalArgumentException unknown) {
        item.error(unknown);
      }
    }
    return List.copyOf(outputs);
  }

  private static void checkNames(VaryReader vary, List<Readout> outputs) {
    Set<String> taken = new HashSet<>(OWN_COLUMNS);
    outputs.forEach(output -> taken.add(output.name()));
    for (int k = 0; k < vary.variables.size(); k++) {
      String name = vary.variables.get(k).name();
      if (!taken.add(name)) {
        vary.places.get(k).error("another column is called '" + name + "'; choose another name");
      }
    }
  }

  /** Shows at its own place a path that leads nowhere in any case. */
  private void checkPaths(VaryReader vary, List<CaseFile> cases) {
    double[] point = vary.points.get(0);
    Runnable complaint = () -> {};
    for (CaseFile file : cases) {
      int k = 0;
      try {
        CaseFile changed = file;
        for (; k < vary.variables.size(); k++) {
          Variable variable = vary.variables.get(k);
          changed = changed.with(variable.path(), variable.value().apply(point));
        }
        return;
      } catch (IllegalArgumentException nowhere) {
        Field place = vary.places.get(k);
        complaint = () -> place.error(nowhere);
      }
    }
    complaint.run();
    in.finish();
  }

  /**
   * Finds a mistake that would spoil every row, such as a misspelt path. Gives the units of the
   * first valid point.
   */
  private UnitSystem probe(StudyCase read) {
    long size = read.points().size();
    InvalidCaseException firstRefusal = null;
    UnitSystem units = null;
    Map<Readout, String> absent = new LinkedHashMap<>();
    for (int k = 0; k < Math.min(size, PROBES) && (units == null || !absent.isEmpty()); k++) {
      // Golden steps fall in with no period of a grid.
      long index = size <= PROBES ? k : (long) (k * GOLDEN_SHARE % 1 * size);
      try {
        StudyCase.Point point = read.at(read.points().get(index));
        if (units == null) {
          units = point.in().units();
          for (Readout output : listed.keySet()) {
            output.absenceFrom(point.given()).ifPresent(cause -> absent.put(output, cause));
          }
        }
        absent.keySet().removeIf(output -> output.absenceFrom(point.given()).isEmpty());
      } catch (InvalidCaseException invalid) {
        firstRefusal = firstRefusal == null ? invalid : firstRefusal;
      }
    }
    if (units == null) {
      throw Objects.requireNonNull(firstRefusal);
    }
    listed.forEach(
        (output, item) -> Optional.ofNullable(absent.get(output)).ifPresent(item::error));
    in.finish();
    return units;
  }
}
