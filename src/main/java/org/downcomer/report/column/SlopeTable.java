package org.downcomer.report.column;

import static org.downcomer.units.Dimension.DUTY;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Sensitivity;
import org.downcomer.column.Spec;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;

/** How duties and products change for one shown unit of a spec's value. */
public final class SlopeTable {
  private final CaseFluid fluid;
  private final UnitSystem units;
  private final Unit per;
  private final Table table;

  /** Takes what follows the spec's name in the title. */
  public SlopeTable(CaseFluid fluid, Report report, Spec spec, String where) {
    this.fluid = fluid;
    units = report.units();
    per = new ColumnUnits(units).unit(spec.measure());
    String step = per.symbol().isEmpty() ? "unit" : per.symbol();
    table = report.table("Sensitivities: change per " + step + " of the " + spec + where);
    table.column("result").column("change", NUMBER).column("unit");
  }

  /** Adds the rows of one column or decanter, each after a prefix. */
  public void add(
      String prefix, Sensitivity slopes, int stages, List<ColumnResult.Product> products) {
    for (int stage = 1; stage <= stages; stage++) {
      if (slopes.duty(stage) != 0) {
        add(prefix + "duty of stage " + stage, DUTY, slopes.duty(stage));
      }
    }
    for (ColumnResult.Product product : products) {
      String name = product.name();
      add(prefix + name + " flow", MOLAR_FLOW, slopes.productFlow(name));
      add(prefix + name + " temperature", TEMPERATURE, slopes.temperature(product.stage()));
      double[] fractions = new ByName(fluid).fractionSlopes(slopes, name);
      for (int i = 0; i < fractions.length; i++) {
        add(
            prefix + "mole fraction of " + fluid.names().get(i) + " in " + name,
            NUMBER,
            fractions[i]);
      }
    }
  }

  private void add(String label, Dimension dimension, double slope) {
    Unit unit = units.unit(dimension).difference();
    table
        .add(label)
        .add(Figures.significant(unit.fromSi(slope * per.scale()), 5))
        .add(unit.symbol());
  }
}
