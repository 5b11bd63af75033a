package org.downcomer.report.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.study.Readout;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.study.Variable;
import org.downcomer.report.document.Result;
import org.downcomer.report.document.Table.Cell;
import org.downcomer.report.document.Table.Heading;
import org.downcomer.units.Dimension;

/** The columns that a study's text, CSV and page share: the point, its status, its outputs. */
final class StudyColumns {
  final List<Heading> headings = new ArrayList<>();

  /** The length of each column's longest text; 0 for a column of figures. */
  final List<Integer> widths = new ArrayList<>();

  /** The position of the status. The iterations and then the outputs follow it. */
  final int status;

  private final StudyCase study;

  StudyColumns(StudyCase study) {
    this.study = study;
    add(new Heading("point", Dimension.NUMBER), 0);
    if (study.hasSeveralCases()) {
      addText("case", study.cases().stream().map(CaseFile::name));
    }
    if (!study.methods().isEmpty()) {
      addText("method", study.methods().stream().map(StudyCase.Method::name));
    }
    for (Variable variable : study.variables()) {
      add(new Heading(variable.name(), variable.dimension()), variable.widest());
    }
    status = headings.size();
    addText("status", Stream.of(Result.Status.values()).map(Object::toString));
    add(new Heading("iterations", Dimension.NUMBER), 0);
    for (Readout output : study.outputs()) {
      add(new Heading(output.name(), output.dimension()), 0);
    }
  }

  private void addText(String title, Stream<String> texts) {
    add(new Heading(title, null), texts.mapToInt(String::length).max().orElse(0));
  }

  private void add(Heading heading, int width) {
    headings.add(heading);
    widths.add(heading.dimension() == null ? width : 0);
  }

  List<Cell> cells(StudyRow row) {
    double[] point = study.points().get(row.index());
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.of((double) (row.index() + 1)));
    if (study.hasSeveralCases()) {
      cells.add(Cell.of(study.cases().get(study.caseOf(point)).name()));
    }
    if (!study.methods().isEmpty()) {
      cells.add(Cell.of(study.methods().get(study.methodOf(point)).name()));
    }
    for (Variable variable : study.variables()) {
      boolean text = variable.dimension() == null;
      cells.add(text ? Cell.of(variable.text(point)) : Cell.of(variable.si(point)));
    }
    cells.add(Cell.of(row.status().toString()));
    cells.add(row.status() == Result.Status.INVALID ? Cell.BLANK : Cell.of(row.iterations()));
    for (double output : row.outputs()) {
      cells.add(Cell.of(output));
    }
    return cells;
  }
}
