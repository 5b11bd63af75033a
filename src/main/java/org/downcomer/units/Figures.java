package org.downcomer.units;

/** Writes numbers the same way in every locale, without the start-up cost of String.format. */
public final class Figures {
  private static final int MOST_DIGITS = 15;

  private Figures() {}

  /** Text that reads back as the same double, without a needless ".0". */
  public static String exact(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value);
  }

  /** Rounded to so many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return exact(value);
    }
    int exponent = exponent(value);
    if (exponent < -4 || exponent >= 9) {
      String text = scientific(value, digits);
      int mark = text.indexOf('e');
      return trimmed(text.substring(0, mark)) + text.substring(mark);
    }
    return trimmed(fixed(value, Math.max(0, digits - 1 - exponent)));
  }

  /** With so many decimals; in scientific form if that takes more digits than a double has. */
  public static String fixed(double value, int decimals) {
    double scaled = Math.abs(value) * Math.pow(10, decimals);
    if (!(scaled < 1e18)) {
      return scientific(value, MOST_DIGITS);
    }
    long rounded = Math.round(scaled);
    StringBuilder text = new StringBuilder(Long.toString(rounded));
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    if (decimals > 0) {
      text.insert(text.length() - decimals, '.');
    }
    return (value < 0 && rounded != 0 ? text.insert(0, '-') : text).toString();
  }

  /** Such as 1.23e-7 for three digits. */
  public static String scientific(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return exact(value);
    }
    int exponent = exponent(value);
    // Two steps, since 10 to the exponent of a subnormal number underflows.
    int half = exponent / 2;
    double mantissa = value / Math.pow(10, half) / Math.pow(10, exponent - half);
    if (Math.abs(mantissa) >= 10 - 5 * Math.pow(10, -digits)) {
      mantissa /= 10;
      exponent++;
    }
    return fixed(mantissa, digits - 1) + "e" + exponent;
  }

  /** The power of ten of the leading digit. */
  public static int exponent(double value) {
    return value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
  }

  private static String trimmed(String text) {
    if (text.indexOf('.') < 0) {
      return text;
    }
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }
}
