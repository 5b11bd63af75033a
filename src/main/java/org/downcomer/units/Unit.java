package org.downcomer.units;

/** A unit of measure: SI value = (value + offset) * scale. */
public record Unit(String symbol, Dimension dimension, double scale, double offset) {
  /** The unit of a plain number. */
  public static final Unit ONE = new Unit("", Dimension.NUMBER, 1, 0);

  public double toSi(double value) {
    return (value + offset) * scale;
  }

  public double fromSi(double value) {
    return value / scale - offset;
  }

  /** The unit in which a difference of two such values is measured. */
  public Unit difference() {
    if (dimension == Dimension.TEMPERATURE) {
      return new Unit(symbol, Dimension.TEMPERATURE_DIFFERENCE, scale, 0);
    }
    if (dimension == Dimension.PRESSURE) {
      // A difference is neither gauge nor absolute.
      boolean marked = offset != 0 || symbol.equals("psia") || symbol.equals("kg/cm2a");
      return new Unit(
          marked ? symbol.substring(0, symbol.length() - 1) : symbol,
          Dimension.PRESSURE_DIFFERENCE,
          scale,
          0);
    }
    return new Unit(symbol, dimension, scale, 0);
  }

  /** An SI value in this unit, to so many significant digits, with the symbol. */
  public String write(double siValue, int digits) {
    String figure = Figures.significant(fromSi(siValue), digits);
    return symbol.isEmpty() ? figure : figure + " " + symbol;
  }
}
