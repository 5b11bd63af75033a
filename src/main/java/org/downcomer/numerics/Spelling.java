package org.downcomer.numerics;

import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one most likely stands for. */
public final class Spelling {
  private Spelling() {}

  /** The candidate at the least edit distance, if that is under about a third of the word. */
  public static Optional<String> nearest(String word, Iterable<String> candidates) {
    String typed = word.toLowerCase(Locale.ROOT);
    Optional<String> best = Optional.empty();
    int least = 2 + typed.length() / 4;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = editDistance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = Optional.of(candidate);
        }
      }
    }
    return best;
  }

  /** Insertions, deletions, substitutions and swaps of neighbors each count one. */
  public static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitution = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitution, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** The text with plain spaces, and with plain letters and digits for full-width ones. */
  public static String narrow(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      char c = characters[k];
      if (c == '\t' || (c > 127 && Character.isSpaceChar(c))) {
        characters[k] = ' ';
      } else if (c >= '０' && c <= 'ｚ' && Character.isLetterOrDigit(c)) {
        characters[k] = (char) (c - '０' + '0');
      }
    }
    return new String(characters);
  }
}
