package org.downcomer.fluid.internal;

import java.util.Optional;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;

/** Both phases from one residual Helmholtz energy. */
public record HelmholtzPhaseModel(HelmholtzModel model) implements PhaseModel {
  @Override
  public int size() {
    return model.size();
  }

  @Override
  public PhaseProperties newPhase() {
    return new HelmholtzPhase(model);
  }

  @Override
  public double molecularSize(int component) {
    return model.covolume(component);
  }

  /** Whether the isotherm has a loop at the critical density. */
  @Override
  public boolean canBoil(double temperature, double[] fractions) {
    double covolume = 0;
    for (int i = 0; i < fractions.length; i++) {
      covolume += fractions[i] * model.covolume(i);
    }
    double volume = HelmholtzPhase.CRITICAL_REDUCED_VOLUME * covolume;
    HelmholtzModel.Evaluator evaluator = model.evaluator();
    HelmholtzTerms terms = new HelmholtzTerms(model.size());
    evaluator.set(temperature, fractions);
    evaluator.evaluate(volume, HelmholtzTerms.Detail.FUGACITY, terms);
    return terms.fvv * volume * volume + 1 <= 0;
  }

  @Override
  public boolean canSplit() {
    return size() > 1;
  }

  @Override
  public Optional<HelmholtzModel> equationOfState() {
    return Optional.of(model);
  }
}
