package org.downcomer.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.Problem;
import org.downcomer.units.Restatement;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * How one case ended, with all that every command's result has in common.
 *
 * @param message empty if the case converged
 * @param units those of the message, and of the text and the page
 * @param outcome null if nothing was worked out
 */
public record Result(
    String name,
    Status status,
    String message,
    List<String> warnings,
    List<Problem> problems,
    UnitSystem units,
    @Nullable Outcome outcome) {

  /** The ends of a case, from best to worst. */
  public enum Status {
    CONVERGED(0),
    FAILED(3),
    INVALID(2);

    private final int exitCode;

    Status(int exitCode) {
      this.exitCode = exitCode;
    }

    public int exitCode() {
      return exitCode;
    }

    /** The status of a run that has had both. */
    public Status worse(Status other) {
      return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public String toString() {
      return Node.plain(name());
    }
  }

  /** A case that was read and worked on. */
  public static Result of(CaseReader in, UnitSystem units, Outcome outcome) {
    List<String> warnings = new ArrayList<>(in.warnings());
    warnings.addAll(outcome.warnings());
    Optional<String> failure = outcome.failure(units);
    Status status = failure.isPresent() ? Status.FAILED : Status.CONVERGED;
    String message = failure.isPresent() ? Restatement.of(failure.get(), units) : "";
    return new Result(in.file().name(), status, message, warnings, List.of(), units, outcome);
  }

  /** A case that was read, but whose calculation gave nothing to show. */
  public static Result failed(CaseReader in, UnitSystem units, String message) {
    return new Result(
        in.file().name(),
        Status.FAILED,
        Restatement.of(message, units),
        in.warnings(),
        List.of(),
        units,
        null);
  }

  /** A case that could not be read. */
  public static Result invalid(String name, InvalidCaseException cause) {
    return new Result(
        name, Status.INVALID, cause.getMessage(), List.of(), cause.problems(), UnitSystem.SI, null);
  }

  /** The same result, to be shown in other units. */
  public Result in(UnitSystem others) {
    return new Result(name, status, message, warnings, problems, others, outcome);
  }

  /** Adds the result's keys to an open object. */
  public Json write(Json json) {
    json.put("format", CaseReader.FORMAT).put("name", name).put("status", status);
    if (status != Status.CONVERGED) {
      json.put("message", message);
    }
    json.put("warnings", warnings);
    if (!problems.isEmpty()) {
      json.array("errors");
      for (Problem problem : problems) {
        json.object().put("line", problem.line()).put("column", problem.column());
        json.put("key", problem.key()).put("message", problem.message()).end();
      }
      json.end();
    }
    if (outcome != null) {
      outcome.write(json);
    }
    return json;
  }

  /** The facts and tables. */
  public Report report() {
    Report report = new Report(name, status, message, warnings, units);
    if (outcome != null) {
      outcome.describe(report);
    }
    return report;
  }

  /** The facts, the tables and the charts. */
  public Report illustratedReport() {
    Report report = report();
    if (outcome != null) {
      outcome.illustrate(report);
    }
    return report;
  }
}
