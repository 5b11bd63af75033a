package org.downcomer.column.equations;

import java.util.Arrays;
import java.util.List;
import org.downcomer.flash.Flash;
import org.downcomer.flash.FlashPhase;
import org.downcomer.flash.FlashResult;
import org.downcomer.flash.internal.SplitLiquid;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.IdealGas;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * The enthalpy of a stream that is flashed at a temperature or a vapor fraction, and its slopes by
 * the component flows. With two phases those follow from the flash's own equations, in ln K and
 * whichever of T and the vapor fraction is free, by one adjoint solve.
 */
final class ExchangerOutlet {
  /** d(enthalpy flow) / d(component flow), in J/mol. */
  final double[] slopes;

  private final Flash flash;
  private final SplitLiquid liquid;
  private final PhaseProperties vapor;
  private final IdealGas idealGas;
  private final int size;
  private final double[] idealEnthalpy;
  private final double[] idealHeatCapacity;
  private final double[][] transposed;
  private final double[] adjoint;
  private final double[] rows;
  private final DenseLu lu;
  private double beta;

  ExchangerOutlet(Fluid fluid) {
    size = fluid.size();
    flash = Flash.of(fluid);
    liquid = new SplitLiquid(fluid);
    liquid.setThorough(true);
    vapor = PhaseModels.of(fluid).newPhase();
    idealGas = new IdealGas(fluid);
    slopes = new double[size];
    idealEnthalpy = new double[size];
    idealHeatCapacity = new double[size];
    transposed = Vectors.matrix(size + 1, size + 1);
    adjoint = new double[size + 1];
    rows = new double[size + 1];
    lu = new DenseLu(size + 1);
  }

  /**
   * Returns J/mol and fills the slopes. NaN, which no iteration accepts, if there is no such state.
   */
  double evaluate(Exchanger exchanger, double[] flows) {
    boolean isothermal = exchanger.kind() == Exchanger.Kind.TEMPERATURE;
    FlashResult state;
    try {
      state =
          isothermal
              ? flash.tp(exchanger.value(), exchanger.pressure(), flows)
              : flash.firstAtPressure(exchanger.pressure(), exchanger.value(), flows);
    } catch (CalculationException | IllegalArgumentException noSuchState) {
      return Double.NaN;
    }
    List<FlashPhase> phases = state.phases();
    boolean boils = phases.get(0).kind() == PhaseKind.VAPOR;
    beta = state.vaporFraction();
    double[] y = phases.get(0).composition();
    double[] x = new double[size];
    for (FlashPhase phase : phases.subList(boils ? 1 : 0, phases.size())) {
      Vectors.addScaled(x, Math.max(phase.fraction(), 1e-100), phase.composition());
    }
    double t = state.temperature();
    idealGas.evaluate(t, idealEnthalpy, idealHeatCapacity);
    if (boils) {
      vapor.evaluate(t, state.pressure(), y, Root.VAPOR, Detail.FULL);
    }
    if (!boils || phases.size() > 1) {
      x = Vectors.normalized(x);
      liquid.evaluate(t, state.pressure(), x, Root.LIQUID, Detail.FULL);
    }
    if (boils && phases.size() > 1) {
      return differentiate(x, y, isothermal) ? state.enthalpy() : Double.NaN;
    }
    for (int i = 0; i < size; i++) {
      slopes[i] = partial(boils ? vapor : liquid, i);
    }
    return state.enthalpy();
  }

  /** With x = z / (1 + beta (K - 1)) and y = K x, both as amounts that need not sum to one. */
  private boolean differentiate(double[] x, double[] y, boolean isothermal) {
    double[] k = new double[size];
    double[] last = transposed[size];
    Arrays.fill(last, 0);
    adjoint[size] =
        isothermal
            ? vapor.residualEnthalpy() - liquid.residualEnthalpy()
            : beta * vapor.residualHeatCapacity() + (1 - beta) * liquid.residualHeatCapacity();
    for (int i = 0; i < size; i++) {
      k[i] = Math.exp(liquid.lnPhi()[i] - vapor.lnPhi()[i]);
      double spread = x[i] / (1 + beta * (k[i] - 1));
      double byLnK = -beta * k[i] * spread;
      adjoint[i] = respond(i, byLnK, k[i] * byLnK + y[i], transposed[i]);
      transposed[i][i] += 1;
      if (isothermal) {
        double byBeta = (1 - k[i]) * spread;
        adjoint[size] += respond(i, byBeta, k[i] * byBeta, rows) + (y[i] - x[i]) * idealEnthalpy[i];
        Vectors.addScaled(last, 1, rows);
      } else {
        last[i] = vapor.lnPhiT()[i] - liquid.lnPhiT()[i];
        adjoint[size] += (beta * y[i] + (1 - beta) * x[i]) * idealHeatCapacity[i];
      }
    }
    if (!lu.factor(transposed, size + 1)) {
      return false;
    }
    lu.solve(adjoint);
    for (int i = 0; i < size; i++) {
      double byFeed = 1 / (1 + beta * (k[i] - 1));
      slopes[i] = respond(i, byFeed, k[i] * byFeed, rows) - Vectors.dot(adjoint, rows);
    }
    return true;
  }

  /**
   * Fills what changes of one component's x and y do to the equations, and returns that to the
   * enthalpy.
   */
  private double respond(int component, double dx, double dy, double[] change) {
    for (int i = 0; i < size; i++) {
      change[i] = vapor.lnPhiN()[component][i] * dy - liquid.lnPhiN()[component][i] * dx;
    }
    change[size] = dy - dx;
    return (1 - beta) * partial(liquid, component) * dx + beta * partial(vapor, component) * dy;
  }

  private double partial(PhaseProperties phase, int component) {
    return idealEnthalpy[component] + phase.partialResidualEnthalpy(component);
  }
}
