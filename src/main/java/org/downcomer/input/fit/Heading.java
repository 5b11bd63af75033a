package org.downcomer.input.fit;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the heading of a column of measurements says, such as "T (C)", "P/kPa" or "x ethanol, mol%".
 *
 * @param rest what follows the symbol: the unit, or whose fraction it is
 */
record Heading(Role role, String rest) {
  /** What a column holds. */
  enum Role {
    TEMPERATURE,
    PRESSURE,
    CRITICAL_TEMPERATURE,
    CRITICAL_PRESSURE,
    LIQUID,
    VAPOR,
    LEAN_LIQUID,
    RICH_LIQUID,
    FIRST,
    SECOND
  }

  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?i)(temperature|temp|tc|t|pressure|press|pres|pc|p|first|second|x|y)(?![a-z])(.*)");
  private static final Pattern RICH = Pattern.compile("(?i)(.*?) *in ([12]) rich(.*)");

  /** Empty for a column that is of no use to a fit. */
  static Optional<Heading> of(String text) {
    Matcher matcher = SYMBOL.matcher(text.replace('\n', ' '));
    if (!matcher.matches()) {
      return Optional.empty();
    }
    String rest = matcher.group(2).replace('_', ' ');
    Matcher rich = RICH.matcher(rest.replace('-', ' '));
    Role role =
        switch (matcher.group(1).toLowerCase(Locale.ROOT)) {
          case "temperature", "temp", "t" -> Role.TEMPERATURE;
          case "tc" -> Role.CRITICAL_TEMPERATURE;
          case "pc" -> Role.CRITICAL_PRESSURE;
          case "first" -> Role.FIRST;
          case "second" -> Role.SECOND;
          case "x" ->
              !rich.matches()
                  ? Role.LIQUID
                  : rich.group(2).equals("2") ? Role.LEAN_LIQUID : Role.RICH_LIQUID;
          case "y" -> Role.VAPOR;
          default -> Role.PRESSURE;
        };
    return Optional.of(
        new Heading(role, bare(rich.matches() ? rich.group(1) + " " + rich.group(3) : rest)));
  }

  /** Without brackets, and without the slash, comma or "in" that leads up to a unit. */
  static String bare(String text) {
    return text.replaceAll("[()\\[\\]]", " ").replaceFirst("^[ /,.:]*(in )?", "").strip();
  }
}
