package org.downcomer.report.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.study.Readout;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.study.Variable;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Chart.Axis;
import org.downcomer.report.document.Report;

/** Chooses and draws the plots and the convergence maps of a study's rows. */
final class StudyCharts {
  /** Up to so many cases, or methods over two values, each get charts of their own. */
  private static final int MOST_PANELS = 6;

  /** More curves than the page has colors become a map or a cloud. */
  private static final int MOST_CURVES = 10;

  /** Of one case. */
  private static final int MOST_PLOTS = 24;

  /** A smaller spread, relative to the figure, is the solver's tolerance and not worth a plot. */
  private static final double NOISE = 1e-7;

  /** Something that a row has, and its axis. */
  private record Figure(Axis axis, ToDoubleFunction<StudyRow> value) {
    double[] of(List<StudyRow> rows) {
      return rows.stream().mapToDouble(value).toArray();
    }
  }

  private static final Figure ITERATIONS =
      new Figure(Axis.whole("iterations"), row -> row.converged() ? row.iterations() : Double.NaN);

  private final StudyCase study;
  private final Report report;
  private final List<Variable> numeric;

  /** Where the iterations are drawn. */
  private final Report effort;

  StudyCharts(StudyCase study, Report report, Report effort) {
    this.effort = effort;
    this.study = study;
    this.report = report;
    numeric = study.variables().stream().filter(each -> each.dimension() != null).toList();
  }

  static <K> Map<K, List<StudyRow>> grouped(List<StudyRow> rows, Function<StudyRow, K> key) {
    return rows.stream().collect(groupingBy(key, LinkedHashMap::new, toList()));
  }

  void draw(List<StudyRow> rows) {
    if (study.hasSeveralCases() && study.cases().size() <= MOST_PANELS && !numeric.isEmpty()) {
      grouped(rows, row -> study.caseOf(point(row)))
          .forEach((k, ofCase) -> drawPanel(": " + study.cases().get(k).name(), ofCase));
    } else {
      drawPanel("", rows);
    }
  }

  private void drawPanel(String suffix, List<StudyRow> rows) {
    drawMaps(suffix, rows);
    List<Figure> figures = new ArrayList<>();
    for (int k = 0; k < study.outputs().size(); k++) {
      outputFigure(k, rows).ifPresent(figures::add);
    }
    figures.add(study.methods().isEmpty() ? figures.size() : 0, ITERATIONS);
    List<Variable> random = numeric.stream().filter(Variable::random).toList();
    List<Figure> across =
        random.isEmpty() ? List.of(across()) : random.stream().map(this::figure).toList();
    for (int k = 0; k < Math.min(MOST_PLOTS, figures.size() * across.size()); k++) {
      Figure figure = figures.get(k / across.size());
      plot(figure.axis().title() + suffix, across.get(k % across.size()), figure, rows);
    }
  }

  /** Empty for an output that is constant, as one that a spec fixes is, or blank in all rows. */
  private Optional<Figure> outputFigure(int position, List<StudyRow> rows) {
    ToDoubleFunction<StudyRow> value = row -> row.outputs()[position];
    DoubleSummaryStatistics range =
        rows.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0
        || range.getMax() - range.getMin() <= NOISE * Math.abs(range.getMax())) {
      return Optional.empty();
    }
    Readout output = study.outputs().get(position);
    Axis axis = Axis.of(output.name(), output.dimension());
    // As a trace does.
    boolean spansDecades = range.getMin() > 0 && range.getMax() > 1000 * range.getMin();
    return Optional.of(new Figure(spansDecades ? axis.logarithmic() : axis, value));
  }

  private void drawMaps(String suffix, List<StudyRow> rows) {
    if (numeric.size() >= 2 && study.methods().size() <= MOST_PANELS) {
      grouped(rows, this::methodName)
          .forEach(
              (method, ofMethod) -> {
                String title = "Convergence map" + suffix + (method.isEmpty() ? "" : ", " + method);
                map(title, second(), ITERATIONS, ofMethod);
              });
    } else if (!study.methods().isEmpty()) {
      Axis axis =
          Axis.named("method", study.methods().stream().map(StudyCase.Method::name).toList());
      Figure method = new Figure(axis, row -> study.methodOf(point(row)) + 1);
      map("Convergence map" + suffix, method, ITERATIONS, rows);
    }
  }

  private void map(String title, Figure y, Figure shade, List<StudyRow> rows) {
    Figure x = across();
    List<StudyRow> solved = rows.stream().filter(StudyRow::converged).toList();
    List<StudyRow> unsolved = rows.stream().filter(row -> !row.converged()).toList();
    (shade.equals(ITERATIONS) ? effort : report)
        .chart(title, x.axis(), y.axis())
        .shaded(shade.axis(), x.of(solved), y.of(solved), shade.of(solved))
        .points("not solved", x.of(unsolved), y.of(unsolved));
  }

  private void plot(String title, Figure x, Figure y, List<StudyRow> rows) {
    boolean sampled = study.variables().stream().anyMatch(Variable::random);
    boolean severalCases = grouped(rows, row -> study.caseOf(point(row))).size() > 1;
    Map<String, List<StudyRow>> curves =
        grouped(rows, row -> curveName(row, sampled, severalCases));
    boolean crowded = curves.size() > MOST_CURVES;
    if (crowded && !sampled && !severalCases && numeric.size() == 2 && study.methods().isEmpty()) {
      // The convergence map shows the iterations already.
      if (!y.equals(ITERATIONS)) {
        map(title, second(), y, rows);
      }
      return;
    }
    Chart chart = (y.equals(ITERATIONS) ? effort : report).chart(title, x.axis(), y.axis());
    (crowded ? grouped(rows, this::methodName) : curves)
        .forEach(
            (name, curve) -> {
              String label = name.isEmpty() ? y.axis().title() : name;
              if (crowded || sampled || numeric.isEmpty()) {
                chart.points(label, x.of(curve), y.of(curve));
              } else {
                chart.marked(label, x.of(curve), y.of(curve));
              }
            });
  }

  /** All that tells a row's curve from the others: what it has besides its place along it. */
  private String curveName(StudyRow row, boolean sampled, boolean severalCases) {
    double[] point = point(row);
    List<String> parts = new ArrayList<>();
    if (severalCases && !numeric.isEmpty()) {
      parts.add(study.cases().get(study.caseOf(point)).name());
    }
    if (!study.methods().isEmpty()) {
      parts.add(methodName(row));
    }
    for (Variable variable : study.variables()) {
      boolean along =
          variable.dimension() != null
              && (sampled ? variable.random() : variable.equals(numeric.get(numeric.size() - 1)));
      if (!along) {
        parts.add(variable.name() + " " + variable.text(point));
      }
    }
    return String.join(", ", parts);
  }

  private String methodName(StudyRow row) {
    return study.methods().isEmpty() ? "" : study.methods().get(study.methodOf(point(row))).name();
  }

  /** The last value that is a figure; without one, the number of the case or of the point. */
  private Figure across() {
    if (!numeric.isEmpty()) {
      return figure(numeric.get(numeric.size() - 1));
    } else if (study.hasSeveralCases()) {
      List<String> names = study.cases().stream().map(CaseFile::name).toList();
      Axis axis = names.size() <= MOST_PANELS ? Axis.named("case", names) : Axis.whole("case");
      return new Figure(axis, row -> study.caseOf(point(row)) + 1);
    }
    return new Figure(Axis.whole("point"), row -> (double) (row.index() + 1));
  }

  private Figure second() {
    return figure(numeric.get(numeric.size() - 2));
  }

  private Figure figure(Variable variable) {
    Axis axis = Axis.of(variable.name(), Objects.requireNonNull(variable.dimension()));
    return new Figure(
        variable.logarithmic() ? axis.logarithmic() : axis, row -> variable.si(point(row)));
  }

  private double[] point(StudyRow row) {
    return study.points().get(row.index());
  }
}
