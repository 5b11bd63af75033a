package org.downcomer.report.study;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.input.study.StudyCase;
import org.downcomer.input.yaml.Node;
import org.downcomer.report.document.Result;
import org.downcomer.study.Trial;

/**
 * What a study keeps of one point.
 *
 * @param index from 0; rows show it from 1
 * @param outputs in SI; NaN where the point has no such figure
 * @param cause the kind of a failure; empty text for none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record StudyRow(
    long index,
    Result.Status status,
    int iterations,
    double[] outputs,
    String cause,
    String message,
    List<String> warnings) {

  /** The row of a point that was just solved. */
  public static StudyRow of(StudyCase study, Trial<StudyCase.Point> trial, Result result) {
    return new StudyRow(
        trial.index(),
        result.status(),
        trial
            .result()
            .map(ColumnResult::iterations)
            .or(() -> trial.flowsheetResult().map(FlowsheetResult::iterations))
            .orElse(0),
        study.outputs().stream().mapToDouble(output -> output.of(trial)).toArray(),
        trial
            .result()
            .flatMap(ColumnResult::failure)
            .or(() -> trial.flowsheetResult().flatMap(FlowsheetResult::failure))
            .map(f -> Node.plain(f.cause().name()))
            .orElse(""),
        result.message(),
        result.warnings());
  }

  public boolean converged() {
    return status == Result.Status.CONVERGED;
  }
}
