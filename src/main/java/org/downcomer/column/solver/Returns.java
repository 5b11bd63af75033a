package org.downcomer.column.solver;

import org.downcomer.column.Pumparound;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.numerics.staged.BorderedSystem;

/**
 * What the pumparounds bring back. A return joins distant stages, so it enters the Jacobian through
 * border unknowns: the logarithm of each component's flow, and the enthalpy flow.
 */
final class Returns {
  private final Layout layout;
  private final int components;
  private final double[][] flows;
  private final double[] heat;
  private final double[] slopes;

  /** The enthalpy unknown counts in this many W. */
  private final double heatUnit;

  Returns(Layout layout) {
    this.layout = layout;
    components = layout.components;
    flows = new double[layout.loops.size()][components];
    heat = new double[layout.loops.size()];
    slopes = new double[components + 2];
    heatUnit = EnergyBalances.LATENT_HEAT * Vectors.sum(layout.feed);
  }

  /** Finds the returns once the stages' enthalpies are known, and fills their border rows. */
  void evaluate(State state, Equations equations) {
    for (int p = 0; p < flows.length; p++) {
      Layout.Loop loop = layout.loops.get(p);
      Pumparound pumparound = loop.pumparound();
      int from = loop.draw().stage();
      double ratio = state.share(loop.draw());
      if (pumparound.duty().isPresent()) {
        System.arraycopy(equations.energy.liquidSlopes[from], 0, slopes, 0, slopes.length);
      } else {
        StageThermo thermo = equations.thermo;
        double pressure = equations.conditions.pressure[pumparound.to() - 1];
        thermo.evaluateLiquid(
            pumparound.returnTemperature().orElseThrow(), pressure, state.liquid[from]);
        thermo.enthalpyFlow(thermo.liquid, state.liquid[from], slopes);
        slopes[components] = 0;
      }
      heat[p] = ratio * slopes[components + 1] + pumparound.duty().orElse(0);
      BorderEntries heatRow = equations.jacobian.row(loop.firstUnknown() + components);
      heatRow.addBorder(loop.firstUnknown() + components, -1);
      heatRow.addBorder(loop.draw().draw(), ratio * slopes[components + 1] / heatUnit);
      for (int k = 0; k <= components; k++) {
        heatRow.addZ(from, k, ratio * slopes[k] / heatUnit);
      }
      for (int i = 0; i < components; i++) {
        flows[p][i] = ratio * state.liquid[from][i];
        BorderEntries row = equations.jacobian.row(loop.firstUnknown() + i);
        row.addBorder(loop.firstUnknown() + i, -1);
        row.addBorder(loop.draw().draw(), 1);
        row.addZ(from, i, 1);
      }
    }
  }

  void addInflow(int stage, double[] inflow) {
    for (int p = 0; p < flows.length; p++) {
      if (returnsTo(p, stage)) {
        Vectors.addScaled(inflow, 1, flows[p]);
      }
    }
  }

  /** In W. */
  double heatInto(int stage) {
    double sum = 0;
    for (int p = 0; p < flows.length; p++) {
      sum += returnsTo(p, stage) ? heat[p] : 0;
    }
    return sum;
  }

  void fillBalanceColumns(int stage, double[] rowScales, BorderedSystem jacobian) {
    for (int p = 0; p < flows.length; p++) {
      for (int i = 0; returnsTo(p, stage) && i < components; i++) {
        jacobian.column(firstUnknown(p) + i).addZ(stage, i, flows[p][i] * rowScales[i]);
      }
    }
  }

  void fillHeatColumns(int stage, double rowScale, BorderedSystem jacobian) {
    for (int p = 0; p < flows.length; p++) {
      if (returnsTo(p, stage)) {
        jacobian.column(firstUnknown(p) + components).addZ(stage, components, heatUnit * rowScale);
      }
    }
  }

  void linearizeHeatInto(int stage, double factor, BorderEntries row) {
    for (int p = 0; p < flows.length; p++) {
      if (returnsTo(p, stage)) {
        row.addBorder(firstUnknown(p) + components, factor * heatUnit);
      }
    }
  }

  private boolean returnsTo(int loop, int stage) {
    return layout.loops.get(loop).pumparound().to() - 1 == stage;
  }

  private int firstUnknown(int loop) {
    return layout.loops.get(loop).firstUnknown();
  }
}
