package org.downcomer.diagram.roots;

import java.util.List;
import java.util.Optional;
import org.downcomer.diagram.roots.CubicRoot.Place;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.Phase;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.RootClass;

/** The roots of one mixture at one temperature and pressure. It is immutable. */
public final class RootState {
  private final Fluid fluid;
  private final CompressibilityLimits limits;
  private final Phase smallest;
  private final Phase largest;

  /** At a temperature in K and a pressure in Pa, for amounts in any scale. */
  public RootState(
      Fluid fluid,
      double[] composition,
      CompressibilityLimits limits,
      double temperature,
      double pressure) {
    this.fluid = fluid;
    this.limits = limits;
    smallest = fluid.phase(temperature, pressure, composition, Root.LIQUID);
    largest = fluid.phase(temperature, pressure, composition, Root.VAPOR);
  }

  /** The same mixture at another temperature in K and pressure in Pa. */
  public RootState at(double temperature, double pressure) {
    return new RootState(fluid, smallest.composition(), limits, temperature, pressure);
  }

  public double temperature() {
    return smallest.temperature();
  }

  public double pressure() {
    return smallest.pressure();
  }

  public CompressibilityLimits limits() {
    return limits;
  }

  /** In m3/mol. */
  public double pseudocriticalVolume() {
    return smallest.diagnose(limits).pseudocriticalVolume();
  }

  public Cubic cubic() {
    return new Cubic(fluid, temperature(), pressure(), smallest.composition());
  }

  public boolean hasThreeRoots() {
    return smallest.molarVolume() < largest.molarVolume();
  }

  /** The one or three roots above the covolume, rising. */
  public List<CubicRoot> roots() {
    if (!hasThreeRoots()) {
      return List.of(CubicRoot.of(Place.ONLY, smallest, limits));
    }
    CubicRoot low = CubicRoot.of(Place.SMALLEST, smallest, limits);
    CubicRoot high = CubicRoot.of(Place.LARGEST, largest, limits);
    Cubic cubic = cubic();
    double z = cubic.middleRoot(low.z(), high.z());
    double volume = z / high.z() * high.molarVolume();
    // Its compressibility is negative, which no limits accept.
    CubicRoot middle =
        new CubicRoot(
            Place.MIDDLE,
            z,
            volume,
            cubic.reducedCompressibility(z) / pressure(),
            RootClass.SPURIOUS,
            volume < pseudocriticalVolume() ? PhaseKind.LIQUID : PhaseKind.VAPOR);
    return List.of(low, middle, high);
  }

  /** The root that a calculation gets when it asks for this phase, whatever that root is like. */
  public Phase taken(PhaseKind wanted) {
    return wanted == PhaseKind.LIQUID ? smallest : largest;
  }

  /** Whether a root lies on this phase's side of the pseudocritical volume. */
  public boolean has(PhaseKind kind) {
    return taken(kind).diagnose(limits).byVolume() == kind;
  }

  /** Whether the root taken for a phase passes eq. 3 or 4 as it stands. */
  public boolean passes(PhaseKind wanted) {
    return limits.accepts(wanted, taken(wanted).isothermalCompressibility(), pressure());
  }

  /** The state from which this phase's properties come; empty if no adjustment gives one. */
  public Optional<RootState> adjusted(PhaseKind wanted) {
    if (passes(wanted)) {
      return Optional.of(this);
    }
    try {
      Phase phase =
          fluid.adjustedPhase(temperature(), pressure(), smallest.composition(), wanted, limits);
      return Optional.of(
          new RootState(fluid, phase.composition(), limits, temperature(), phase.pressure()));
    } catch (CalculationException none) {
      return Optional.empty();
    }
  }

  /** As {@link #taken}, with its verdicts. */
  public CubicRoot rootFor(PhaseKind wanted) {
    Place outer = wanted == PhaseKind.LIQUID ? Place.SMALLEST : Place.LARGEST;
    return CubicRoot.of(hasThreeRoots() ? outer : Place.ONLY, taken(wanted), limits);
  }
}
