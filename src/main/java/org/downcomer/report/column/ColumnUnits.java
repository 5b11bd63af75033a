package org.downcomer.report.column;

import org.downcomer.column.Failure;
import org.downcomer.column.Measure;
import org.downcomer.remedy.Remedies;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Unit;
import org.downcomer.units.UnitSystem;

/** Writes a column's measures in a system of units. */
public record ColumnUnits(UnitSystem system) implements Failure.Units, Remedies.Rounding {
  /** To three digits; a temperature to a tenth of a degree. */
  @Override
  public double round(Measure measure, double value) {
    double shown = unit(measure).fromSi(value);
    return unit(measure)
        .toSi(
            Double.parseDouble(
                measure == Measure.TEMPERATURE || measure == Measure.TEMPERATURE_DIFFERENCE
                    ? Figures.fixed(shown, 1)
                    : Figures.significant(shown, 3)));
  }

  @Override
  public String write(Measure measure, double value) {
    return system.write(dimension(measure), value);
  }

  public Unit unit(Measure measure) {
    return system.unit(dimension(measure));
  }

  public static Dimension dimension(Measure measure) {
    return switch (measure) {
      case NUMBER -> Dimension.NUMBER;
      case TEMPERATURE -> Dimension.TEMPERATURE;
      case PRESSURE -> Dimension.PRESSURE;
      case MOLAR_FLOW -> Dimension.MOLAR_FLOW;
      case MASS_FLOW -> Dimension.MASS_FLOW;
      case DUTY -> Dimension.DUTY;
      case STANDARD_FLOW -> Dimension.STANDARD_FLOW;
      case TEMPERATURE_DIFFERENCE -> Dimension.TEMPERATURE_DIFFERENCE;
      case VAPOR_PRESSURE -> Dimension.PRESSURE_DIFFERENCE;
    };
  }
}
