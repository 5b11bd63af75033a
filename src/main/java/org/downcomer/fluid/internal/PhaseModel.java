package org.downcomer.fluid.internal;

import java.util.Optional;
import org.downcomer.fluid.HelmholtzModel;

/** The thermodynamic model of a fluid, of whatever kind. It is immutable. */
public interface PhaseModel {
  /** The number of components. */
  int size();

  /** A new workspace. */
  PhaseProperties newPhase();

  /** Any measure that grows with the size of a component's molecules. Only ratios are used. */
  double molecularSize(int component);

  /** Whether a dense phase would boil at some pressure, and so is a liquid and no dense gas. */
  boolean canBoil(double temperature, double[] fractions);

  /** Whether the model is able to describe two liquids at all. */
  boolean canSplit();

  /**
   * The one equation of state of both phases, if the model is one. Only then can the phases become
   * one, so critical points and the lines that run through them need it.
   */
  Optional<HelmholtzModel> equationOfState();
}
