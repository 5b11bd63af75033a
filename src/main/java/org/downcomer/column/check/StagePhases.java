package org.downcomer.column.check;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.flash.Flash;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.LiquidSplitTest;
import org.jspecify.annotations.Nullable;

/**
 * The unadjusted properties of a result's stage, computed afresh from its T, P and compositions.
 * Its arrays run over all the fluid's components, like the result's compositions.
 */
public final class StagePhases {
  /**
   * A liquid, with its share of all that the stage's liquid is made of and its enthalpy in J/mol.
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Liquid(double fraction, double[] x, double enthalpy) {}

  /** What becomes of a stage's liquid. */
  public enum Outlet {
    WHOLE,
    HEAVY_DRAWN,
    BOILED_OFF
  }

  /** A smaller mole fraction has too few digits for its fugacity to be compared. */
  private static final double TRACE = 1e-200;

  /** What runs on: the whole liquid, or the lighter one if the other is drawn off. */
  public final Liquid staying;

  /** What a heavy-liquid draw takes. Of a single liquid it is none. */
  public final Liquid drawn;

  /** The two liquids that stay, the lighter first; none if one does. */
  public final List<Liquid> pair;

  public final double[] y;

  /** In J/mol. */
  public final double vaporEnthalpy;

  public final double criticalDistance;

  /** How far the liquid leaves below the temperature of its equilibrium with the vapor, in K. */
  final double subcooling;

  /** The mole fractions that a vapor in equilibrium with the liquid has. */
  final double[] equilibriumY;

  /** The largest difference of ln(fugacity) between two liquids. */
  final double liquidMismatch;

  /** Whether a further liquid would form: a third, or a second where one is imposed. */
  final boolean unstable;

  /** Evaluates stages one after another. */
  public static final class Evaluator {
    private final int[] present;
    private final int size;
    private final Fluid fed;
    private final PhaseProperties phase;
    private final IdealGas idealGas;
    private final LiquidSplitTest test;
    private @Nullable SplitLiquid splitter;

    /** For the components at the given positions of a fluid. */
    public Evaluator(Fluid fluid, int[] present) {
      this.present = present;
      size = fluid.size();
      fed = fluid.subset(present);
      phase = PhaseModels.of(fed).newPhase();
      idealGas = new IdealGas(fed);
      test = new LiquidSplitTest(fed);
    }

    /** The enthalpy in J/mol of a phase of the fed components. */
    private double enthalpy(double temperature, double pressure, double[] fractions, Root root) {
      phase.evaluate(temperature, pressure, fractions, root, Detail.THERMAL);
      return idealGas.enthalpy(temperature, fractions) + phase.residualEnthalpy();
    }

    /** The vapor itself if it has no dew point, which the check then finds out. */
    private double[] firstDrop(double pressure, double[] vapor) {
      try {
        return Flash.of(fed).firstAtPressure(pressure, 1, vapor).phases().get(1).composition();
      } catch (CalculationException none) {
        return vapor;
      }
    }

    private double[] spread(double[] values) {
      return Vectors.scatter(values, present, size);
    }
  }

  /** The one or two liquids that a composition forms at T and P. */
  private static final class Settled {
    final List<Liquid> liquids = new ArrayList<>();

    /** The fugacities over P. */
    final double[] fugacities;

    double lightness;
    double mismatch;
    boolean unstable;

    Settled(Evaluator evaluator, double t, double p, double[] whole) {
      fugacities = new double[whole.length];
      unstable = evaluator.test.splits(t, p, whole);
      SplitLiquid splitter = unstable ? split(evaluator, t, p, whole) : null;
      if (splitter == null) {
        add(evaluator, t, p, 1, whole);
        return;
      }
      int light = splitter.lighter();
      add(evaluator, t, p, splitter.fraction(light), splitter.composition(light));
      add(evaluator, t, p, splitter.fraction(1 - light), splitter.composition(1 - light));
      unstable = evaluator.test.splits(t, p, splitter.composition(light));
    }

    private static @Nullable SplitLiquid split(
        Evaluator evaluator, double t, double p, double[] whole) {
      SplitLiquid splitter =
          evaluator.splitter == null ? new SplitLiquid(evaluator.fed) : evaluator.splitter;
      evaluator.splitter = splitter;
      splitter.setThorough(true);
      splitter.evaluate(t, p, whole, Root.LIQUID, Detail.FUGACITY);
      return splitter.isSplit() ? splitter : null;
    }

    private void add(Evaluator evaluator, double t, double p, double fraction, double[] x) {
      double enthalpy = evaluator.enthalpy(t, p, x, Root.LIQUID);
      lightness = Math.max(lightness, evaluator.phase.lightness());
      for (int i = 0; i < x.length; i++) {
        double fugacity = x[i] * Math.exp(evaluator.phase.lnPhi()[i]);
        if (liquids.isEmpty()) {
          fugacities[i] = fugacity;
        } else if (x[i] > TRACE) {
          mismatch = Math.max(mismatch, Math.abs(Math.log(fugacity / fugacities[i])));
        }
      }
      liquids.add(new Liquid(fraction, evaluator.spread(x), enthalpy));
    }
  }

  /**
   * Takes fractions of the fed components, those of the liquid before any heavy part is drawn off.
   * Equilibrium with the vapor holds {@code subcooling} K above t.
   */
  public StagePhases(
      Evaluator evaluator,
      double t,
      double subcooling,
      double p,
      double[] liquid,
      double[] vapor,
      Outlet outlet) {
    boolean drawsHeavy = outlet == Outlet.HEAVY_DRAWN;
    Settled boiling =
        new Settled(
            evaluator,
            t + subcooling,
            p,
            outlet == Outlet.BOILED_OFF ? evaluator.firstDrop(p, liquid) : liquid);
    Settled leaving = subcooling == 0 ? boiling : new Settled(evaluator, t, p, liquid);
    y = evaluator.spread(vapor);
    this.subcooling = subcooling;
    vaporEnthalpy = evaluator.enthalpy(t + subcooling, p, vapor, Root.VAPOR);
    criticalDistance = Math.log(evaluator.phase.lightness() / boiling.lightness);
    double[] ideal = new double[vapor.length];
    for (int i = 0; i < ideal.length; i++) {
      ideal[i] = boiling.fugacities[i] * Math.exp(-evaluator.phase.lnPhi()[i]);
    }
    equilibriumY = evaluator.spread(ideal);
    liquidMismatch = Math.max(boiling.mismatch, leaving.mismatch);
    unstable = boiling.unstable || leaving.unstable;

    Liquid first = leaving.liquids.get(0);
    boolean two = leaving.liquids.size() == 2;
    double enthalpy = 0;
    for (Liquid each : leaving.liquids) {
      enthalpy += each.fraction * each.enthalpy;
    }
    pair = two && outlet == Outlet.WHOLE ? List.copyOf(leaving.liquids) : List.of();
    staying =
        outlet == Outlet.BOILED_OFF
            ? new Liquid(1, evaluator.spread(liquid), evaluator.enthalpy(t, p, liquid, Root.VAPOR))
            : pair.isEmpty() ? first : new Liquid(1, evaluator.spread(liquid), enthalpy);
    drawn = two && drawsHeavy ? leaving.liquids.get(1) : new Liquid(0, first.x, first.enthalpy);
  }
}
