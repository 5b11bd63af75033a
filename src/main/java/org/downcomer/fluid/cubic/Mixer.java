package org.downcomer.fluid.cubic;

/** Computes D = n^2 a and its derivatives by one mixing rule. A workspace for one thread. */
public abstract class Mixer {
  final int size;
  final double[] covolumes;

  /** Of each component, with its first and second derivative by temperature. */
  final double[] sqrtA;

  final double[] sqrtAt;
  final double[] sqrtAtt;
  final double[] moles;

  /** Half of dD/dn_i, and that one's derivative by temperature. */
  final double[] half;

  final double[] halfT;

  double temperature;
  double total;
  double covolume;

  /** D, and its first and second derivative by temperature. */
  double energy;

  double energyT;
  double energyTt;

  private final Attraction[] attractions;
  private final double[] attraction = new double[3];

  Mixer(CubicModel model) {
    size = model.size();
    covolumes = model.covolumes;
    attractions = model.attractions;
    sqrtA = new double[size];
    sqrtAt = new double[size];
    sqrtAtt = new double[size];
    moles = new double[size];
    half = new double[size];
    halfT = new double[size];
  }

  /** Takes T in K and amounts in mol, and finds {@link #energy} and {@link #half}. */
  final void set(double newTemperature, double[] newMoles) {
    if (newTemperature != temperature) {
      temperature = newTemperature;
      double sqrtTemperature = Math.sqrt(temperature);
      for (int i = 0; i < size; i++) {
        attractions[i].evaluate(temperature, sqrtTemperature, attraction);
        sqrtA[i] = attraction[0];
        sqrtAt[i] = attraction[1];
        sqrtAtt[i] = attraction[2];
      }
      followTemperature();
    }
    double n = 0;
    double b = 0;
    for (int i = 0; i < size; i++) {
      moles[i] = newMoles[i];
      n += moles[i];
      b += moles[i] * covolumes[i];
    }
    total = n;
    covolume = b;
    mix();
  }

  /** Renews whatever else depends on the temperature alone. */
  void followTemperature() {}

  abstract void mix();

  /** Finds the derivatives by temperature. */
  abstract void mixThermal();

  /** Adds a multiple of half of d2D / dn_i dn_j, after {@link #mixThermal}. */
  abstract void addHessian(double factor, double[][] hessian);
}
