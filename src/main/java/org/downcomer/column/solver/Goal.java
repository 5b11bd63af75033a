package org.downcomer.column.solver;

import java.util.List;
import org.downcomer.column.Spec;

/** One equation and one target for each knob: what a Newton iteration aims at. */
final class Goal {
  /** Measures, which a continuation may move. */
  final double[] targets;

  private final SpecEquation[] equations;

  private Goal(SpecEquation[] equations, double[] targets) {
    this.equations = equations;
    this.targets = targets;
  }

  static Goal of(List<Spec> specs, Layout layout) {
    SpecEquation[] equations = new SpecEquation[specs.size()];
    double[] targets = new double[equations.length];
    for (int k = 0; k < equations.length; k++) {
      equations[k] = SpecEquation.of(specs.get(k), layout);
      targets[k] = equations[k].measureOf(specs.get(k).value());
    }
    return new Goal(equations, targets);
  }

  /** The goal that holds every knob where it is in a state. */
  static Goal holdingKnobs(State state, Equations system) {
    SpecEquation[] equations = new SpecEquation[system.layout.knobs];
    double[] targets = new double[equations.length];
    for (int k = 0; k < equations.length; k++) {
      equations[k] = SpecEquation.ofKnob(k, system.layout);
      targets[k] = equations[k].measure(state, system);
    }
    return new Goal(equations, targets);
  }

  /** A copy whose targets can move on their own. */
  Goal copy() {
    return new Goal(equations, targets.clone());
  }

  /** A copy with one equation and its target taken from another goal. */
  Goal replacing(int index, Goal source, int sourceIndex) {
    Goal goal = new Goal(equations.clone(), targets.clone());
    goal.equations[index] = source.equations[sourceIndex];
    goal.targets[index] = source.targets[sourceIndex];
    return goal;
  }

  SpecEquation equation(int index) {
    return equations[index];
  }
}
