package org.downcomer.report.study;

import java.util.Optional;
import org.downcomer.input.study.StudyCase;
import org.downcomer.report.document.Result;
import org.downcomer.units.UnitSystem;

/** Writes a study's points a line each. Several threads may use it at once. */
public interface RowFormat {
  /** What precedes the rows, with its line ends. */
  String header();

  /** Without a line end. */
  String line(StudyRow row, Result result);

  /** A format whose lines can be read again, so that a study can resume from them. */
  interface Resumable extends RowFormat {
    /** The row in a whole line, without its message; empty if it is no row of this very study. */
    Optional<StudyRow> read(String line);

    /** How the line of the point at an index starts. */
    String opening(long index);
  }

  static RowFormat text(StudyCase study, UnitSystem units) {
    return new TextRows(study, units);
  }

  static Resumable csv(StudyCase study, UnitSystem units) {
    return new CsvRows(study, units);
  }

  static Resumable json(StudyCase study) {
    return new JsonRows(study);
  }
}
