package org.downcomer.critical;

import java.util.List;
import org.downcomer.critical.internal.Mixture;
import org.downcomer.critical.internal.SpinodalSurvey;
import org.downcomer.critical.internal.State;
import org.downcomer.fluid.ContinuousFluid;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * The limit of local stability of one composition, with the critical points that lie on it. It is
 * immutable.
 *
 * <p>The search covers covolumes from 0.25% to 99.9% of the volume, and temperatures from 30 K (or
 * 0.3 of the mean critical temperature, if less) to 2.5 times the highest critical temperature.
 */
public final class Spinodal {
  /** A state at the limit of local stability. */
  public static final class Point {
    private final State state;

    private Point(State state) {
      this.state = state;
    }

    /** In K. */
    public double temperature() {
      return state.temperature();
    }

    /** In Pa. A liquid reaches the limit under tension, so this may be negative. */
    public double pressure() {
      return state.pressure();
    }

    /** In m3/mol. */
    public double molarVolume() {
      return state.volume();
    }
  }

  private final List<List<Point>> branches;
  private final List<CriticalPoint> criticalPoints;
  private final boolean complete;

  private Spinodal(ContinuousFluid fluid, double[] z) {
    Mixture mixture = new Mixture(fluid);
    mixture.set(z);
    SpinodalSurvey survey = new SpinodalSurvey(mixture);
    branches =
        survey.branches().stream().map(branch -> branch.stream().map(Point::new).toList()).toList();
    criticalPoints =
        survey.criticalPoints().stream()
            .map(state -> new CriticalPoint(fluid.discrete(), fluid.expand(z), state))
            .toList();
    complete = survey.isComplete();
  }

  /** Traces the spinodal for amounts in any scale. */
  public static Spinodal of(Fluid fluid, double[] composition) {
    return of(ContinuousFluid.of(fluid), composition);
  }

  /** Traces the spinodal for amounts of the declared components. */
  public static Spinodal of(ContinuousFluid fluid, double[] composition) {
    return new Spinodal(fluid, Require.composition(composition, fluid.lumped().size()));
  }

  /** Each connected branch as a run of points. */
  public List<List<Point>> branches() {
    return branches;
  }

  /** The critical points at positive pressure, from the thinnest to the densest. */
  public List<CriticalPoint> criticalPoints() {
    return criticalPoints;
  }

  /** Whether every branch was followed to its end. If not, a critical point may be missing. */
  public boolean isComplete() {
    return complete;
  }
}
