package org.downcomer.fluid.internal;

import java.util.Arrays;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.numerics.Vectors;

/** The residual properties of a phase of an activity model, as sums that its parts add to. */
final class ResidualTerms {
  final double[] lnPhi;
  final double[] lnPhiT;
  final double[] lnPhiP;
  final double[][] lnPhiN;

  /** Partial molar, in J/mol. */
  final double[] enthalpies;

  /** In J/(mol K). */
  double heatCapacity;

  /** dh/dP in J/(mol Pa); kept for a vapor only. */
  double enthalpyP;

  ResidualTerms(int size) {
    lnPhi = new double[size];
    lnPhiT = new double[size];
    lnPhiP = new double[size];
    lnPhiN = Vectors.matrix(size, size);
    enthalpies = new double[size];
  }

  void clear(Detail detail) {
    Arrays.fill(lnPhi, 0);
    if (detail != Detail.FUGACITY) {
      Arrays.fill(lnPhiT, 0);
      Arrays.fill(lnPhiP, 0);
      Arrays.fill(enthalpies, 0);
      heatCapacity = 0;
      enthalpyP = 0;
    }
    for (int i = 0; detail == Detail.FULL && i < lnPhi.length; i++) {
      Arrays.fill(lnPhiN[i], 0);
    }
  }
}
