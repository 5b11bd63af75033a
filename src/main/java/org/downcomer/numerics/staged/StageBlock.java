package org.downcomer.numerics.staged;

import org.downcomer.numerics.Vectors;

/**
 * One block row of a countercurrent cascade's Jacobian, stored by its structure.
 *
 * <p>A stage has C + 2 unknowns z (C liquid flows, the temperature at index C and the vapor flow at
 * C + 1) and C vapor fractions y. The stage above sees it only through u = (y, z[C], z[C + 1]).
 * With ' for the stage above and " for the stage below, the rows are:
 *
 * <pre>
 * balance i:      above_i z'_i + liquid_i z_i + vapor_i (y_i + z[C+1]) + below_i (y"_i + z"[C+1])
 * heat (row C):   aboveHeat . z' + liquidHeat . z + vaporHeat . u + belowHeat . u"
 * sum (row C+1):  fractions . y
 * equilibrium i:  y_i + (coupling y)_i - sum over k of z_k response[k][i] - carry_i y"_i
 * </pre>
 */
public final class StageBlock {
  public final double[] above;
  public final double[] liquid;
  public final double[] vapor;
  public final double[] below;
  public final double[] aboveHeat;
  public final double[] liquidHeat;
  public final double[] vaporHeat;
  public final double[] belowHeat;
  public final double[] fractions;
  public final double[] carry;
  public final double[][] response;
  public final LowRankUpdate coupling;

  /** If set, balance i also has held_i (liquidFractions . z): the holdup of a step in time. */
  public boolean holds;

  public final double[] held;
  public final double[] liquidFractions;

  StageBlock(int components) {
    above = new double[components];
    liquid = new double[components];
    vapor = new double[components];
    below = new double[components];
    aboveHeat = new double[components + 2];
    liquidHeat = new double[components + 2];
    vaporHeat = new double[components + 2];
    belowHeat = new double[components + 2];
    fractions = new double[components];
    carry = new double[components];
    response = Vectors.matrix(components + 2, components);
    coupling = new LowRankUpdate(components);
    held = new double[components];
    liquidFractions = new double[components];
  }
}
