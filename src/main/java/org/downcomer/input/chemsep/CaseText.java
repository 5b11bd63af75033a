package org.downcomer.input.chemsep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.units.Figures;

/** A case as it is written, line by line, with what its reader should be warned of. */
final class CaseText {
  final List<String> warnings = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  void line(String line) {
    text.append(line).append('\n');
  }

  /** A line with a remark after it. */
  void line(String line, String remark) {
    line(line + "  # " + SourceText.printable(remark));
  }

  /** To 15 digits, which hides the rounding of a change of units. */
  static String figure(double value) {
    if (!Double.isFinite(value)) {
      return "out-of-range";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    return Math.abs(Figures.exponent(value)) < 7 ? rounded.toPlainString() : rounded.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
