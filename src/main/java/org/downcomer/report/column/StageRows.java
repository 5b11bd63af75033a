package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import org.downcomer.column.ColumnResult;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Table;

/** The columns and rows of a table of stages. */
public final class StageRows {
  private StageRows() {}

  static Table plain(Table table) {
    table.column("stage", NUMBER).column("temperature", TEMPERATURE).column("pressure", PRESSURE);
    table.column("liquid", MOLAR_FLOW).column("vapor", MOLAR_FLOW).column("duty", DUTY);
    return table.column("critical distance", NUMBER);
  }

  public static Table withCompositions(Table table, CaseFluid fluid) {
    return plain(table).columns("x_", fluid.names()).columns("y_", fluid.names());
  }

  static Table add(Table table, ColumnResult.Stage stage) {
    return table.add(
        stage.number(),
        stage.temperature(),
        stage.pressure(),
        stage.liquidFlow(),
        stage.vaporFlow(),
        stage.duty(),
        stage.criticalDistance());
  }

  public static void addWithCompositions(Table table, ColumnResult.Stage stage, CaseFluid fluid) {
    add(table, stage).add(fluid.lump(stage.x().toArray())).add(fluid.lump(stage.y().toArray()));
  }
}
