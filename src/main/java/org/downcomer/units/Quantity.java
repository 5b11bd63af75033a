package org.downcomer.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.downcomer.numerics.Spelling;

/** A number in the unit in which it was written. */
public record Quantity(double number, Unit unit) {
  private static final double LARGEST = 1e30;
  private static final int LONGEST = 100;

  /** The value in the SI unit of its dimension. */
  public double si() {
    return unit.toSi(number);
  }

  public Dimension dimension() {
    return unit.dimension();
  }

  /** Text that {@link #parse} reads back exactly. */
  @Override
  public String toString() {
    String figure = Figures.exact(number);
    return unit.symbol().isEmpty() ? figure : figure + " " + unit.symbol();
  }

  /**
   * Reads text such as {@code 30 atm} or {@code 25°C}.
   *
   * @param wanted the dimensions that will do; any, if none is given
   * @throws IllegalArgumentException with the cause and the cure
   */
  public static Quantity parse(String written, Dimension... wanted) {
    String text = Spelling.narrow(written).replace('−', '-').replace('–', '-').strip();
    int end = text.length() > LONGEST ? 0 : endOfNumber(text);
    if (end == 0) {
      String example = (wanted.length == 0 ? Dimension.NUMBER : wanted[0]).example();
      throw new IllegalArgumentException("expected a number such as " + example);
    }
    String symbol = text.substring(end).strip();
    refuseDigitMarks(text, symbol);
    double number = Double.parseDouble(text.substring(0, end)) + 0.0;
    if (Math.abs(number) > LARGEST) {
      throw new IllegalArgumentException("'" + text + "' is too large; the limit is 1e30");
    }
    Unit unit = symbol.isEmpty() ? Unit.ONE : UnitTable.find(symbol);
    if (unit == null
        || (unit.symbol().equals("psi") && List.of(wanted).contains(Dimension.PRESSURE))) {
      throw new IllegalArgumentException(unknownUnit(symbol, wanted));
    }
    for (Dimension dimension : wanted) {
      if (dimension == unit.dimension()) {
        return new Quantity(number, unit);
      } else if (dimension == unit.difference().dimension()) {
        return new Quantity(number, unit.difference());
      }
    }
    if (wanted.length == 0) {
      return new Quantity(number, unit);
    }
    if (unit.dimension() == Dimension.MASS_SHARE
        && List.of(wanted).contains(Dimension.MOLE_SHARE)) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is a mass share, but this key is by mole; use mass-composition, mass-fraction or basis: mass");
    }
    String fault = symbol.isEmpty() ? "has no unit" : "is a " + unit.dimension().words();
    throw new IllegalArgumentException("'" + text + "' " + fault + "; " + expectation(wanted));
  }

  /** The length of the decimal number that starts the text; 0 if none does. */
  private static int endOfNumber(String text) {
    int start = skip(text, 0, "+-");
    int point = skipDigits(text, start);
    int fraction = skip(text, point, ".");
    int end = skipDigits(text, fraction);
    if (point == start && end == fraction) {
      return 0;
    }
    int mark = skip(text, end, "eE");
    int exponent = skip(text, mark, "+-");
    return mark > end && skipDigits(text, exponent) > exponent ? skipDigits(text, exponent) : end;
  }

  private static int skip(String text, int at, String oneOf) {
    return at < text.length() && oneOf.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static void refuseDigitMarks(String text, String rest) {
    int digits = skip(rest, 0, ",._'’");
    if (skipDigits(rest, digits) == digits || rest.startsWith("1/")) {
      return;
    }
    if (rest.startsWith(",")) {
      throw new IllegalArgumentException(
          "the comma in '"
              + text
              + "' may mark thousands or decimals; write the number without it, as 1500 or 1.5");
    }
    throw new IllegalArgumentException(
        "'" + text + "' has a mark among its digits; write one plain number, as 1500 or 1.5");
  }

  private static String unknownUnit(String symbol, Dimension[] wanted) {
    String key = UnitTable.key(symbol);
    if (key.equals("psi") || key.equals("kg/cm2")) {
      return "'" + symbol + "' may be absolute or gauge; write " + key + "a or " + key + "g";
    } else if (key.startsWith("ton/") || key.startsWith("tons/")) {
      return "a ton may be metric, short or long; write t/h for 1000 kg/h, or use lb/h";
    } else if (key.startsWith("mbtu/")) {
      return "MBtu may be a thousand or a million Btu; write kBtu/h or MMBtu/h";
    } else if (key.matches("(ft3|gal)/(s|min|h|d)")) {
      return "write a liquid's flow by volume in m3/h, bbl/d or gpm, and a gas's in Nm3/h or MMscfd";
    } else if (key.chars().anyMatch(c -> c > 127)) {
      return "unknown unit '" + symbol + "'; if it looks garbled, save the file as UTF-8";
    }
    List<String> symbols = new ArrayList<>();
    for (Dimension dimension : wanted.length == 0 ? Dimension.values() : wanted) {
      symbols.addAll(UnitTable.symbols(dimension));
    }
    Optional<String> near =
        symbol.length() > 2 ? Spelling.nearest(symbol, symbols) : Optional.empty();
    boolean misspelt = near.isPresent() && !differInPrefix(key, UnitTable.key(near.get()));
    String cure = misspelt ? "did you mean '" + near.get() + "'?" : expectation(wanted);
    return "unknown unit '" + symbol + "'; " + cure;
  }

  /** As Mlb/h and lb/h do. To suggest one for the other would change the value. */
  private static boolean differInPrefix(String one, String other) {
    String longer = one.length() > other.length() ? one : other;
    String shorter = one.length() > other.length() ? other : one;
    return !shorter.isEmpty() && longer.endsWith(shorter.substring(1));
  }

  private static String expectation(Dimension[] wanted) {
    Dimension first = wanted.length == 0 ? Dimension.NUMBER : wanted[0];
    return "write a " + first.words() + " such as " + first.example();
  }
}
