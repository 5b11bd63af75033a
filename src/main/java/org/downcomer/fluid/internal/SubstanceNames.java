package org.downcomer.fluid.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.downcomer.numerics.Spelling;

/**
 * Mends a misspelt name of a substance, and never offers one substance for the right name of
 * another.
 */
public final class SubstanceNames {
  /**
   * The parts that systematic names and the usual trivial ones are made of. A name of these alone
   * is rightly spelt.
   */
  private static final Pattern PART =
      Pattern.compile(
          "(?:[-\\d,' ()]|(?<![a-z])(?:[nomptcierzs]|sec|tert|cis|trans|alpha|beta)(?![a-z])"
              + "|mono|di|tri|tetra|hexa|per|iso|neo|cyclo|un|do|hen|(?:meth|eth|prop|but|pent|hex|hept|oct|non|dec|eicos|icos|cos|cont|triacont|tetr)a?"
              + "|form|acet|acryl|propion|propiol|butyr|valer|capro|capryl|ox|benzo?|phen|tolu|xyl|cym|cum|sulfur|cres|styr|naphth|naphthal|pyr|pyrrol|fur|thio|thioph|thi|anil|ind|quinol|piper|morphol|glyc|glycer|am|vin|all"
              + "|(?:chlor|brom|fluor|iod|nitr|sulf|sulph|hydr|amin|carbon|cyan|phosph|sil)o?|oxy|oxo|acid|ether|ketone|alcohol|aldehyde|mercaptan|anhydr|hydrogen"
              + "|(?:an|en|yn|on|in|id|at|it|il|ol)e?|al|yl|o?ic|oate|ous|er)");

  private static final Pattern ENDING =
      Pattern.compile(
          "(?:[aeyoi]ne|ide|[ai]te|ile|ole?|al|acid|ether|aldehyde|mercaptan|hydrogen|[aie]lin|furan|form)$");
  private static final int LONGEST = 60;

  /** A name of this length may be two slips away. */
  private static final int LONG = 7;

  private SubstanceNames() {}

  /** The known name that a slip or two lead from; empty if the typed one may be meant as it is. */
  public static Optional<String> mended(String typed, Iterable<String> known) {
    String name = typed.toLowerCase(Locale.ROOT).strip();
    if (name.length() > LONGEST || isWellFormed(name)) {
      return Optional.empty();
    }
    Optional<String> near = Spelling.nearest(name, known);
    return near.filter(
        found ->
            Spelling.editDistance(name, found.toLowerCase(Locale.ROOT))
                    <= (name.length() < LONG ? 1 : 2)
                && name.replaceAll("\\D", "").equals(found.replaceAll("\\D", ""))
                && name.length() > 4);
  }

  /** By trying each split once, since a pattern's own backtracking could take ages. */
  private static boolean isWellFormed(String name) {
    boolean[] reached = new boolean[name.length() + 1];
    reached[0] = true;
    Matcher part = PART.matcher(name).useTransparentBounds(true);
    for (int from = 0; from < name.length(); from++) {
      for (int to = from + 1; reached[from] && to <= name.length(); to++) {
        reached[to] |= part.region(from, to).matches();
      }
    }
    return reached[name.length()] && ENDING.matcher(name).find();
  }
}
