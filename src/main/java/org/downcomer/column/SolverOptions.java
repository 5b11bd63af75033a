package org.downcomer.column;

import java.util.Optional;
import org.downcomer.fluid.CompressibilityLimits;
import org.jspecify.annotations.Nullable;

/**
 * Immutable solver settings. The defaults suit every column; the others serve convergence studies.
 */
public final class SolverOptions {
  /** Where the iteration starts. */
  public enum Estimate {
    /** A solution of the column with Wilson's K and simple enthalpies. */
    AUTOMATIC,
    /**
     * Poling et al. (1981): total reflux, hydrogen in the vapor, interpolated bubble points. The
     * direct attempt then takes their plain Naphtali-Sandholm steps too.
     */
    POLING
  }

  private static final SolverOptions DEFAULTS =
      new SolverOptions(
          1e-8, 10_000, Estimate.AUTOMATIC, CompressibilityLimits.POLING, true, true, true, null);

  private final double tolerance;
  private final int maxIterations;
  private final Estimate estimate;
  private final CompressibilityLimits limits;
  private final boolean adjustment;
  private final boolean nearCriticalStart;
  private final boolean continuation;
  private final @Nullable Profile start;

  private SolverOptions(
      double tolerance,
      int maxIterations,
      Estimate estimate,
      CompressibilityLimits limits,
      boolean adjustment,
      boolean nearCriticalStart,
      boolean continuation,
      @Nullable Profile start) {
    if (!(tolerance >= 1e-12 && tolerance <= 1e-2)) {
      throw new IllegalArgumentException("the tolerance must lie from 1e-12 to 0.01");
    }
    if (maxIterations < 1 || maxIterations > 100_000) {
      throw new IllegalArgumentException("the iteration limit must lie from 1 to 100000");
    }
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    this.estimate = estimate;
    this.limits = limits;
    this.adjustment = adjustment;
    this.nearCriticalStart = nearCriticalStart;
    this.continuation = continuation;
    this.start = start;
  }

  /** A tolerance of 1e-8, the automatic estimate, and every aid switched on. */
  public static SolverOptions defaults() {
    return DEFAULTS;
  }

  /** The largest relative residual that counts as solved, from 1e-12 to 0.01. */
  public double tolerance() {
    return tolerance;
  }

  /** A copy with another {@link #tolerance()}. */
  public SolverOptions withTolerance(double value) {
    return new SolverOptions(
        value, maxIterations, estimate, limits, adjustment, nearCriticalStart, continuation, start);
  }

  /** The most Newton steps of a solve, over all its attempts. */
  public int maxIterations() {
    return maxIterations;
  }

  /** A copy with another {@link #maxIterations()}. */
  public SolverOptions withMaxIterations(int value) {
    return new SolverOptions(
        tolerance, value, estimate, limits, adjustment, nearCriticalStart, continuation, start);
  }

  /** Where a cold solve starts. */
  public Estimate estimate() {
    return estimate;
  }

  /** A copy with another {@link #estimate()}. */
  public SolverOptions withEstimate(Estimate value) {
    return new SolverOptions(
        tolerance,
        maxIterations,
        value,
        limits,
        adjustment,
        nearCriticalStart,
        continuation,
        start);
  }

  /** The compressibilities at which a root passes unadjusted. */
  public CompressibilityLimits limits() {
    return limits;
  }

  /** A copy with another {@link #limits()}. */
  public SolverOptions withLimits(CompressibilityLimits value) {
    return new SolverOptions(
        tolerance,
        maxIterations,
        estimate,
        value,
        adjustment,
        nearCriticalStart,
        continuation,
        start);
  }

  /**
   * Whether early iterations take properties from adjusted states where a root fails its limits.
   */
  public boolean adjustment() {
    return adjustment;
  }

  /** A copy with another {@link #adjustment()}. */
  public SolverOptions withAdjustment(boolean value) {
    return new SolverOptions(
        tolerance, maxIterations, estimate, limits, value, nearCriticalStart, continuation, start);
  }

  /**
   * Whether near-critical feeds and stages start from Michelsen's expansion, and a column next to a
   * critical pressure is walked there by that expansion's law of the phase split.
   */
  public boolean nearCriticalStart() {
    return nearCriticalStart;
  }

  /** A copy with another {@link #nearCriticalStart()}. */
  public SolverOptions withNearCriticalStart(boolean value) {
    return new SolverOptions(
        tolerance, maxIterations, estimate, limits, adjustment, value, continuation, start);
  }

  /** Whether a stalled direct solve is followed by restarts and continuation. */
  public boolean continuation() {
    return continuation;
  }

  /** A copy with another {@link #continuation()}. */
  public SolverOptions withContinuation(boolean value) {
    return new SolverOptions(
        tolerance, maxIterations, estimate, limits, adjustment, nearCriticalStart, value, start);
  }

  /** An earlier profile to start from. If it leads nowhere, the solve goes on from cold. */
  public Optional<Profile> start() {
    return Optional.ofNullable(start);
  }

  /** A copy with another {@link #start()}. */
  public SolverOptions withStart(Profile value) {
    return startingFrom(value);
  }

  /** Null for a cold start. */
  SolverOptions startingFrom(@Nullable Profile value) {
    return new SolverOptions(
        tolerance,
        maxIterations,
        estimate,
        limits,
        adjustment,
        nearCriticalStart,
        continuation,
        value);
  }
}
