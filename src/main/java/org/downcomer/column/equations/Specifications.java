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

  /** The specifications that hold every free flow ratio where it is in a state. */
  public static Specifications holdingFlowRatios(State state, StageNetwork network) {
    SpecEquation[] equations = new SpecEquation[network.degreesOfFreedom];
    double[] targets = new double[equations.length];
    for (int k = 0; k < equations.length; k++) {
      SpecEquation.Ratio ratio = SpecEquation.Ratio.ofFlowRatio(k, network);
      equations[k] = ratio;
      targets[k] = ratio.logarithm(state, new double[network.components]);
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

  public SpecEquation equation(int index) {
    return equations[index];
  }
}
