package org.downcomer.input.column;

import org.downcomer.column.SolverOptions;
import org.downcomer.input.field.Field;
import org.downcomer.input.field.Remarks;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;

/** What {@code run} and {@code study} solve: one column, or linked units. */
public sealed interface RunCase permits ColumnCase, FlowsheetCase {
  CaseFluid fluid();

  SolverOptions options();

  /** Whether a file has anything of this kind. */
  static boolean isIn(CaseFile file) {
    return file.has("column") || file.has("columns") || file.has("decanters");
  }

  /** Whether that is more than one plain column. */
  static boolean isLinked(CaseFile file) {
    return file.has("columns")
        || file.has("decanters")
        || Shorthands.needFlowsheet(
            new Field(new Remarks(file.source()), file.root()).get("column"));
  }

  /** Reads either kind and finishes the reading, so read any other section first. */
  static RunCase read(CaseReader in) {

    return isLinked(in.file()) ? new FlowsheetReader(in).read() : ColumnCase.read(in);
  }

  /** Whether the hydraulics of any column go back into it. */
  boolean isFedBack();
}
