package org.downcomer.column.equations;

import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.StageBlock;
import org.downcomer.numerics.staged.StagedVector;

/**
 * What the stages store during one implicit step in time. Each stage is fed its old liquid, and
 * loses as much of its new one. A decanter does so with both liquids.
 */
public final class Holdup {

  /** The feed of each stage with its old holdup, in mol/s. */
  final double[][] feed;

  /** What leaves for the new holdup, over the liquid and over the vapor that go on. */
  final double[] liquidShare;

  final double[] vaporShare;
  private final StageNetwork network;

  public Holdup(StageNetwork network) {
    this.network = network;
    feed = Vectors.matrix(network.stages, network.components);
    liquidShare = new double[network.stages];
    vaporShare = new double[network.stages];
  }

  /**
   * Adds the holdup to the Jacobian that was last evaluated, at this state.
   *
   * @param share the residence time of a stage over the time step
   */
  public void addTo(MeshEquations equations, State state, double share) {
    for (int j = 0; j < network.stages; j++) {
      StageBlock block = equations.jacobian.block(j);
      double flow = state.liquidFlow(j);
      block.holds = true;
      for (int i = 0; i < network.components; i++) {
        double perOutflow = share / equations.outflow(state, j, i);
        block.liquid[i] -= perOutflow * state.liquid[j][i];
        block.vapor[i] -= network.isDecanter(j) ? perOutflow * state.vapor[j][i] : 0;
        block.held[i] = level(j) * perOutflow * state.liquid[j][i];
        block.liquidFractions[i] = state.liquid[j][i] / flow;
      }
      equations.energy.addHoldup(state, j, share, block);
    }
  }

  /**
   * 1 where the holdup stays level as the flow changes. A decanter's follows each flow, which keeps
   * a passing shortage from emptying it.
   */
  private int level(int stage) {
    return network.isDecanter(stage) ? 0 : 1;
  }

  /** Sets what the component balances need for a step from a state along a correction. */
  public void prepare(
      State from, StagedVector change, double length, double[][] fed, double share) {
    for (int j = 0; j < network.stages; j++) {

      double growth = Vectors.dot(from.liquid[j], change.z[j]) / from.liquidFlow(j);
      liquidShare[j] = share * Math.exp(-level(j) * length * growth);
      vaporShare[j] = network.isDecanter(j) ? share : 0;
      for (int i = 0; i < network.components; i++) {
        feed[j][i] = fed[j][i] + share * from.liquid[j][i] + vaporShare[j] * from.vapor[j][i];
      }
    }
  }
}
