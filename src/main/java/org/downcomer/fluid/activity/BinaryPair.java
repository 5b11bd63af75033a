package org.downcomer.fluid.activity;

import java.util.Optional;
import org.downcomer.fluid.Component;
import org.jspecify.annotations.Nullable;

/** Two components of an activity model, and where the model has its knowledge of them from. */
public final class BinaryPair {
  /** Where a pair's parameters come from. Later releases may add origins. */
  public enum Origin {
    /** The user gave them. */
    GIVEN,
    /** DECHEMA's fit to measurements. */
    DATABANK,
    /** A fit to modified UNIFAC, or the kij of a similar pair. */
    ESTIMATED,
    /** The tables of a group model, such as UNIFAC or E-PPR78. */
    GROUPS,
    /** The user gave Henry's constant. */
    HENRY,
    /** Nothing is known. The pair, or some pair of its groups, is taken not to interact. */
    MISSING,
    /** A regression of measurements, made for this databank. */
    FITTED
  }

  private final Component first;
  private final Component second;
  private final Origin origin;
  private final @Nullable PairParameters parameters;

  BinaryPair(
      Component first, Component second, Origin origin, @Nullable PairParameters parameters) {
    this.first = first;
    this.second = second;
    this.origin = origin;
    this.parameters = parameters;
  }

  /** Component i. */
  public Component first() {
    return first;
  }

  /** Component j. */
  public Component second() {
    return second;
  }

  /** Where the parameters come from. */
  public Origin origin() {
    return origin;
  }

  /** Empty unless the pair has parameters of NRTL, UNIQUAC or Wilson. */
  public Optional<PairParameters> parameters() {
    return Optional.ofNullable(parameters);
  }

  @Override
  public String toString() {
    return first + " / " + second;
  }
}
