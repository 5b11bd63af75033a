package org.downcomer.critical;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.critical.internal.GlobalTest;
import org.downcomer.critical.internal.State;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.HelmholtzPhase;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.Expansion;
import org.downcomer.stability.internal.Series;
import org.downcomer.stability.internal.SoftMode;
import org.jspecify.annotations.Nullable;

/**
 * A critical point of one composition, at positive pressure. It is safe to share between threads.
 */
public final class CriticalPoint {
  /** With -v^2 (dP/dv) / (R T) below this, a phase is as singular in T and P as a pure fluid. */
  private static final double LEAST_STIFFNESS = 1e-5;

  private final Fluid fluid;
  private final double[] composition;
  private final State state;

  /** Found on first use, since it costs more than the point. A race only repeats the work. */
  private @Nullable Verdict verdict;

  private record Verdict(OptionalDouble dStar, boolean globallyStable) {}

  CriticalPoint(Fluid fluid, double[] composition, State state) {
    this.fluid = fluid;
    this.composition = composition;
    this.state = state;
  }

  private Verdict verdict() {
    Verdict known = verdict;
    if (known == null) {
      known = testStability();
      verdict = known;
    }
    return known;
  }

  private Verdict testStability() {
    int[] positions = Vectors.positiveIndices(composition);
    Fluid present = fluid.subset(positions);
    double[] z = Vectors.gather(composition, positions);
    GlobalTest test = new GlobalTest(present);
    boolean globallyStable = test.rival(temperature(), pressure(), molarVolume(), z) == null;
    HelmholtzPhase phase = test.phase;
    double stiffness =
        molarVolume() / (phase.isothermalCompressibility() * GAS_CONSTANT * temperature());
    if (z.length == 1 || !(stiffness > LEAST_STIFFNESS)) {
      return new Verdict(OptionalDouble.empty(), globallyStable);
    }
    SoftMode mode = new SoftMode(PhaseModels.of(present));
    mode.set(phase, z);
    double dStar = new Series(PhaseModels.of(present), mode, phase, z).dStar;
    return new Verdict(OptionalDouble.of(dStar), globallyStable);
  }

  /** In K. */
  public double temperature() {
    return state.temperature();
  }

  /** In Pa. */
  public double pressure() {
    return state.pressure();
  }

  /** In m3/mol. */
  public double molarVolume() {
    return state.volume();
  }

  /** Whether the point can be observed: it is locally stable, and no other phase would form. */
  public boolean isStable() {
    return verdict().globallyStable && isLocallyStable();
  }

  /** Whether {@link #dStar} is positive. A point without one counts as locally stable. */
  public boolean isLocallyStable() {
    return dStar().isEmpty() || dStar().getAsDouble() > 0;
  }

  /**
   * Michelsen's d* (eq. 42). Empty for a pure or azeotropic critical point, whose two phases differ
   * in volume alone.
   */
  public OptionalDouble dStar() {
    return verdict().dStar;
  }

  /**
   * Michelsen's expansion at this point, over the discrete components. Empty where {@link #dStar}
   * is, and where the same composition has less Gibbs energy at another volume.
   */
  public Optional<Expansion> expansion() {
    double stable = fluid.phase(temperature(), pressure(), composition, Root.STABLE).molarVolume();
    return dStar().isPresent() && Math.abs(stable / molarVolume() - 1) < 1e-3
        ? Optional.of(Expansion.at(fluid, temperature(), pressure(), composition))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return temperature() + " K, " + pressure() + " Pa, " + (isStable() ? "stable" : "unstable");
  }
}
