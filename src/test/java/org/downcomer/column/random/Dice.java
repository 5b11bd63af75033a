package org.downcomer.column.random;

import java.util.List;
import java.util.SplittableRandom;

/** The seeded draws that the column generator needs. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  /** Uniform in the logarithm. */
  double scale(double low, double high) {
    return Math.exp(between(Math.log(low), Math.log(high)));
  }

  /** Both ends included. */
  int whole(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A run of neighbors in a list. */
  <T> List<T> run(List<T> all, int shortest, int longest) {
    int length = whole(shortest, Math.min(longest, all.size()));
    int first = whole(0, all.size() - length);
    return all.subList(first, first + length);
  }
}
