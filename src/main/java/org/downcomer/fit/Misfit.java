package org.downcomer.fit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.DenseLu;
import org.downcomer.numerics.Vectors;

/**
 * How far a model is from measurements, as the residuals of a least-squares problem. Each is about
 * a relative error, and grows only as a square root beyond the usual scatter, so that one bad row
 * cannot steer a fit (the pseudo-Huber loss).
 */
final class Misfit {
  private static final double SCATTER = 0.015;

  /** The error of a state that the model lacks. */
  private static final double ABSENT = 1;

  /**
   * Each kind's weight against a bubble pressure. A critical temperature is far more exactly known.
   */
  private static final double VOLATILITY_WEIGHT = 0.12;

  private static final double AZEOTROPE_WEIGHT = 1.5;
  private static final double SOLUBILITY_WEIGHT = 0.15;
  private static final double CRITICAL_WEIGHT = 0.5;
  private static final double CRITICAL_TEMPERATURE_WEIGHT = 2;

  private static final double NEARLY_PURE = 0.03;

  /** The usual relative error of a vapor-pressure formula. */
  private static final double VAPOR_PRESSURE_ERROR = 0.004;

  private static final double LEAST_SHRINKING = 0.05;

  /** The other liquid is sought at least this share of the way to the far pure component. */
  private static final double FAR_SIDE = 0.4;

  /**
   * A liquid that must not split keeps this curvature of its Gibbs energy, where an ideal one has
   * 1.
   */
  private static final double LEAST_CURVATURE = 0.03;

  private static final int GRID = 25;

  private final List<Measurement> data;
  private final List<Double> miscibleAt;

  Misfit(List<Measurement> data, List<Double> miscibleAt) {
    this.data = data;
    this.miscibleAt = miscibleAt;
  }

  /** The number of figures that were measured. */
  int figures() {
    int count = 0;
    for (Measurement row : data) {
      count +=
          row.kind() == Measurement.Kind.CRITICAL_POINT
                  || (row.first().isPresent() && row.second().isPresent())
              ? 2
              : 1;
    }
    return count;
  }

  /** Two for each measurement, then one for each temperature at which the pair must mix. */
  double[] of(Fluid fluid) {
    double[] residuals = new double[2 * data.size() + miscibleAt.size()];
    double[][] vapors = new double[data.size()][2];
    PhaseProperties phase = PhaseModels.of(fluid).newPhase();
    for (int k = 0; k < data.size(); k++) {
      Measurement row = data.get(k);
      double[] errors =
          row.kind() == Measurement.Kind.TWO_LIQUIDS
              ? ofLiquids(row, phase)
              : ofState(row, fluid, vapors[k]);
      for (int part = 0; part < 2; part++) {
        residuals[2 * k + part] = Double.isFinite(errors[part]) ? errors[part] : ABSENT;
      }
    }
    excuseVaporPressures(residuals, vapors);
    for (int k = 0; k < 2 * data.size(); k++) {
      residuals[k] = softened(residuals[k]);
    }
    for (int k = 0; k < miscibleAt.size(); k++) {
      residuals[2 * data.size() + k] = instability(phase, miscibleAt.get(k));
    }
    return residuals;
  }

  /**
   * Takes out of the bubble pressures what a small error of each vapor pressure explains, as
   * Barker's method does. Left in, half a percent would shift a volatility by 2%. The correction
   * shrinks as the rows' own scatter grows.
   */
  private static void excuseVaporPressures(double[] residuals, double[][] vapors) {
    double[][] normal = new double[2][2];
    double[] bias = new double[2];
    double squares = 0;
    for (int k = 0; k < vapors.length; k++) {
      for (int i = 0; i < 2; i++) {
        Vectors.addScaled(normal[i], vapors[k][i], vapors[k]);
      }
      Vectors.addScaled(bias, residuals[2 * k], vapors[k]);
      squares += residuals[2 * k] * residuals[2 * k] / vapors.length;
    }
    DenseLu lu = new DenseLu(2);
    for (int i = 0; i < 2; i++) {
      normal[i][i] += LEAST_SHRINKING + squares / (VAPOR_PRESSURE_ERROR * VAPOR_PRESSURE_ERROR);
    }
    if (lu.factor(normal, 2)) {
      lu.solve(bias);
      for (int k = 0; k < vapors.length; k++) {
        residuals[2 * k] -= Vectors.dot(bias, vapors[k]);
      }
    }
  }

  private static double softened(double error) {
    return error * Math.sqrt(2 / (1 + Math.hypot(1, error / SCATTER)));
  }

  /** Also fills in the vapor, where both components have a vapor pressure. */
  private static double[] ofState(Measurement row, Fluid fluid, double[] vapor) {
    Optional<Measurement> found = row.on(fluid);
    double pressure = found.isEmpty() ? ABSENT : Math.log(found.get().pressure() / row.pressure());
    if (row.kind() == Measurement.Kind.CRITICAL_POINT) {
      double temperature =
          found.isEmpty() ? 0 : Math.log(found.get().temperature() / row.temperature());
      return new double[] {
        CRITICAL_WEIGHT * Math.min(ABSENT, pressure), CRITICAL_TEMPERATURE_WEIGHT * temperature
      };
    }
    if (found.isPresent()
        && fluid.components().stream()
            .allMatch(each -> each.criticalTemperature() > row.temperature())) {
      System.arraycopy(Measurement.both(found.get().second().orElseThrow()), 0, vapor, 0, 2);
    }
    if (found.isEmpty() || row.second().isEmpty()) {
      return new double[] {pressure, 0};
    }
    // About the error of ln(relative volatility), except where the vapor is nearly pure.
    double y = row.second().getAsDouble();
    double volatility = (found.get().second().orElseThrow() - y) / (y * (1 - y) + NEARLY_PURE);
    return new double[] {
      pressure, volatility * (y == row.first().orElseThrow() ? AZEOTROPE_WEIGHT : VOLATILITY_WEIGHT)
    };
  }

  /** By fugacities, which lead a model toward a split even while it has none. */
  private static double[] ofLiquids(Measurement row, PhaseProperties phase) {
    boolean lean = row.first().isPresent();
    double x = (lean ? row.first() : row.second()).orElseThrow();
    double[] errors = potentials(phase, row, x);
    if (lean && row.second().isPresent()) {
      Vectors.addScaled(errors, -1, potentials(phase, row, row.second().getAsDouble()));
    } else {
      errors = new double[] {farDistance(phase, row, errors, x, lean ? 1 : 0), 0};
    }
    return new double[] {SOLUBILITY_WEIGHT * errors[0], SOLUBILITY_WEIGHT * errors[1]};
  }

  /** The least tangent-plane distance toward one end, which is zero if the liquid is saturated. */
  private static double farDistance(
      PhaseProperties phase, Measurement row, double[] plane, double x, double end) {
    UnivariateFunction distance =
        lnRest -> {
          double trial = end + (x - end) * Math.exp(lnRest);
          double[] above = potentials(phase, row, trial);
          Vectors.addScaled(above, -1, plane);
          return Vectors.dot(Measurement.both(trial), above);
        };
    return new BrentOptimizer(1e-9, 1e-9)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(distance),
            GoalType.MINIMIZE,
            new SearchInterval(-20, Math.log(1 - FAR_SIDE), -4))
        .getValue();
  }

  private static double[] potentials(PhaseProperties phase, Measurement row, double x) {
    phase.evaluate(
        row.temperature(), row.pressure(), Measurement.both(x), Root.LIQUID, Detail.FUGACITY);
    return new double[] {Math.log(x) + phase.lnPhi()[0], Math.log(1 - x) + phase.lnPhi()[1]};
  }

  private double instability(PhaseProperties phase, double temperature) {
    double pressure = data.stream().mapToDouble(Measurement::pressure).max().orElseThrow();
    double least = LEAST_CURVATURE;
    for (int k = 0; k < GRID; k++) {
      phase.evaluate(
          temperature, pressure, Measurement.both((k + 0.5) / GRID), Root.LIQUID, Detail.FULL);
      least = Math.min(least, 1 - phase.lnPhiN()[0][1]);
    }
    return Double.isFinite(least) ? 3 * (LEAST_CURVATURE - least) : ABSENT;
  }
}
