package org.downcomer.column.equations;

/** One equation and one target for each degree of freedom: what a Newton iteration aims at. */
public final class Specifications {
  /** Measures, which a continuation may move. */
  public final double[] targets;

  private final SpecEquation[] equations;

  /** Takes both arrays as its own. */
  public Specifications(SpecEquation[] equations, double[] targets) {
    this.equations = equations;
    this.targets = targets;
  }

  /** The specifications that hold every free flow ratio and makeup where it is in a state. */
  public static Specifications holdingFlowRatios(State state, StageNetwork network) {
    SpecEquation[] equations = new SpecEquation[network.degreesOfFreedom];
    double[] targets = new double[equations.length];
    for (int m = 0; m < state.makeup.length; m++) {
      equations[network.makeupUnknown(m)] =
          new SpecEquation.MakeupFlow(m, network.makeupUnknown(m));
      targets[network.makeupUnknown(m)] = Math.log(state.makeup[m]);
    }
    Conditions conditions = new Conditions(network);
    for (int k = 0; k < network.makeupUnknown(0); k++) {
      SpecEquation.Ratio ratio = SpecEquation.Ratio.ofFlowRatio(k, network);
      equations[k] = ratio;
      targets[k] = ratio.logarithm(state, conditions);
    }
    return new Specifications(equations, targets);
  }

  /** A copy whose targets can move on their own. */
  public Specifications copy() {
    return new Specifications(equations, targets.clone());
  }

  /** A copy with one equation and its target taken from others. */
  public Specifications replacing(int index, Specifications source, int sourceIndex) {
    Specifications specs = new Specifications(equations.clone(), targets.clone());
    specs.equations[index] = source.equations[sourceIndex];
    specs.targets[index] = source.targets[sourceIndex];
    return specs;
  }

  /** A copy without one condition. */
  public Specifications releasing(int index) {
    return replacing(
        index,
        new Specifications(new SpecEquation[] {new SpecEquation.Released()}, new double[1]),
        0);
  }

  public SpecEquation equation(int index) {
    return equations[index];
  }
}
