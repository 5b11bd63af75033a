package org.downcomer.units;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the temperatures and pressures of a library's message into the reader's units. */
public final class Restatement {
  /** The library gives them in these three units, to six digits or more. */
  private static final Pattern FIGURE =
      Pattern.compile("(?<=^|[ (])(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?) (K|Pa|bar)(?=$|[ ,;:)])");

  private static final int DIGITS = 6;

  private Restatement() {}

  public static String of(String message, UnitSystem units) {
    return FIGURE
        .matcher(message)
        .replaceAll(figure -> Matcher.quoteReplacement(restated(figure, units)));
  }

  /** The shortest figure within the first one's rounding, so that 3000 psia comes back as that. */
  private static String restated(MatchResult figure, UnitSystem units) {
    Unit from = UnitTable.get(figure.group(2));
    Unit to = units.unit(from.dimension());
    double number = Double.parseDouble(figure.group(1));
    double value = to.fromSi(from.toSi(number));
    double rounding =
        0.5 * Math.pow(10, Figures.exponent(number) + 1 - DIGITS) * from.scale() / to.scale();
    String text = "0";
    for (int digits = 1; digits <= DIGITS; digits++) {
      if (!(Math.abs(Double.parseDouble(text) - value) <= rounding)) {
        text = Figures.significant(value, digits);
      }
    }
    return text + " " + to.symbol();
  }
}
