package org.downcomer.fluid;

import java.util.List;

/** The constants of a cubic equation of state, mixed quadratically in a and linearly in b. */
final class CubicModel implements HelmholtzModel {
  final Eos eos;
  final Attraction[] attractions;
  final double[] covolumes;
  final double[][] kij;

  /** The pairs with a kij, which are few: pairKij[p] couples first[p] with second[p]. */
  final int[] first;

  final int[] second;
  final double[] pairKij;

  private CubicModel(Eos eos, Attraction[] attractions, double[] covolumes, double[][] kij) {
    this.eos = eos;
    this.attractions = attractions;
    this.covolumes = covolumes;
    this.kij = kij;
    int pairs = 0;
    for (int i = 0; i < kij.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs += kij[i][j] == 0 ? 0 : 1;
      }
    }
    first = new int[pairs];
    second = new int[pairs];
    pairKij = new double[pairs];
    for (int i = 0; i < kij.length; i++) {
      for (int j = 0; j < i; j++) {
        if (kij[i][j] != 0) {
          first[--pairs] = i;
          second[pairs] = j;
          pairKij[pairs] = kij[i][j];
        }
      }
    }
  }

  static CubicModel of(Eos eos, Alpha alpha, List<Component> components, double[][] kij) {
    Attraction[] attractions = new Attraction[components.size()];
    double[] covolumes = new double[components.size()];
    for (int i = 0; i < covolumes.length; i++) {
      Component component = components.get(i);
      attractions[i] = Attraction.of(component, eos, alpha);
      covolumes[i] =
          eos.omegaB
              * GAS_CONSTANT
              * component.criticalTemperature()
              / component.criticalPressure();
    }
    return new CubicModel(eos, attractions, covolumes, kij);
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
    int size = components.length;
    Attraction[] keptAttractions = new Attraction[size];
    double[] keptCovolumes = new double[size];
    double[][] keptKij = new double[size][size];
    for (int i = 0; i < size; i++) {
      keptAttractions[i] = attractions[components[i]];
      keptCovolumes[i] = covolumes[components[i]];
      for (int j = 0; j < size; j++) {
        keptKij[i][j] = kij[components[i]][components[j]];
      }
    }
    return new CubicModel(eos, keptAttractions, keptCovolumes, keptKij);
  }

  @Override
  public Evaluator evaluator() {
    return new CubicEvaluator(this);
  }
}
