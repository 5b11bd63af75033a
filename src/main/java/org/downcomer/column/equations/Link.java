package org.downcomer.column.equations;

/**
 * A stream that leaves one stage and enters another that is not its neighbor: a pumparound, or a
 * pipe between units.
 *
 * @param share of the source's flow
 * @param target the stage that it enters, counted from 0
 */
public record Link(Stream source, double share, int target, Exchanger exchanger) {
  /** Shares that come this near to 1 take all of a stream. */
  public static final double WHOLE = 1e-12;
}
