package org.downcomer.fluid.cubic;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.List;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.numerics.Vectors;

/**
 * A cubic equation of state: each component's a and b, and a rule that mixes a. It mixes b
 * linearly.
 */
public final class CubicModel implements HelmholtzModel {
  public final Eos eos;
  public final MixingRule rule;
  final Attraction[] attractions;
  final double[] covolumes;

  private CubicModel(Eos eos, Attraction[] attractions, double[] covolumes, MixingRule rule) {
    this.eos = eos;
    this.attractions = attractions;
    this.covolumes = covolumes;
    this.rule = rule;
  }

  public static CubicModel of(
      Eos eos, List<Component> components, List<Attraction> attractions, MixingRule rule) {
    double[] covolumes = new double[components.size()];
    for (int i = 0; i < covolumes.length; i++) {
      covolumes[i] = covolume(components.get(i), eos);
    }
    return new CubicModel(eos, attractions.toArray(new Attraction[0]), covolumes, rule);
  }

  static double covolume(Component component, Eos eos) {
    return eos.omegaB()
        * GAS_CONSTANT
        * component.criticalTemperature()
        / component.criticalPressure();
  }

  /** The same components under another rule. */
  public CubicModel with(MixingRule other) {
    return new CubicModel(eos, attractions, covolumes, other);
  }

  public Attraction attraction(int component) {
    return attractions[component];
  }

  /** The kij that the rule amounts to in an equimolar mixture of two components, at T in K. */
  public double equimolarKij(int first, int second, double temperature) {
    CubicModel pair = subset(new int[] {first, second});
    Mixer mixer = pair.rule.mixer(pair);
    mixer.set(temperature, new double[] {1, 1});
    double[] sqrtA = mixer.sqrtA;
    return 1
        - (mixer.energy - sqrtA[0] * sqrtA[0] - sqrtA[1] * sqrtA[1]) / (2 * sqrtA[0] * sqrtA[1]);
  }

  @Override
  public int size() {
    return covolumes.length;
  }

  @Override
  public double covolume(int component) {
    return covolumes[component];
  }

  @Override
  public CubicModel subset(int[] components) {
    Attraction[] kept = new Attraction[components.length];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = attractions[components[i]];
    }
    return new CubicModel(
        eos, kept, Vectors.gather(covolumes, components), rule.subset(components));
  }

  @Override
  public Evaluator evaluator() {
    return new CubicEvaluator(this);
  }
}
