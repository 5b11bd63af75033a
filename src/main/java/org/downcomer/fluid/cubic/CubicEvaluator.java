package org.downcomer.fluid.cubic;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.HelmholtzTerms;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.Root;
import org.downcomer.numerics.CubicRoots;

/**
 * A cubic's F = -n g(V, B) - D(T) h(V, B) / T and its derivatives, where B = n b, D = n^2 a, g =
 * ln(1 - B/V) and h = ln((V + d1 B) / (V + d2 B)) / (R B (d1 - d2)).
 */
final class CubicEvaluator implements HelmholtzModel.Evaluator {
  private final Mixer mixer;
  private final double delta1;
  private final double delta2;
  private final double[] covolumes;
  private final double[] hessianPart;

  CubicEvaluator(CubicModel model) {
    mixer = model.rule.mixer(model);
    delta1 = model.eos.delta1();
    delta2 = model.eos.delta2();
    covolumes = model.covolumes;
    hessianPart = new double[model.size()];
  }

  @Override
  public void set(double temperature, double[] moles) {
    mixer.set(temperature, moles);
  }

  @Override
  public void evaluate(double volume, Detail detail, HelmholtzTerms terms) {
    double total = mixer.total;
    double covolume = mixer.covolume;
    double inverseV = 1 / volume;
    double inverseB = 1 / covolume;
    double inverseT = 1 / mixer.temperature;
    double inverseFree = 1 / (volume - covolume);
    double inverse1 = 1 / (volume + delta1 * covolume);
    double inverse2 = 1 / (volume + delta2 * covolume);
    double spread = delta1 - delta2;
    double g = lnOnePlus(-covolume * inverseV);
    double gv = covolume * inverseV * inverseFree;
    double h = lnOnePlus(spread * covolume * inverse2) * inverseB / (GAS_CONSTANT * spread);
    double hv = -inverse1 * inverse2 * (1 / GAS_CONSTANT);
    double hvv = -hv * (inverse1 + inverse2);
    double hb = -(h + volume * hv) * inverseB;
    double reduced = mixer.energy * inverseT;
    double fb = total * inverseFree - reduced * hb;
    double twiceFd = -2 * h * inverseT;
    terms.f = -total * g - reduced * h;
    terms.fv = -total * gv - reduced * hv;
    terms.fvv = total * gv * (inverseFree + inverseV) - reduced * hvv;
    for (int i = 0; i < covolumes.length; i++) {
      terms.fn[i] = -g + fb * covolumes[i] + twiceFd * mixer.half[i];
    }
    if (detail == Detail.FUGACITY) {
      return;
    }
    mixer.mixThermal();
    double reducedT = (mixer.energyT - reduced) * inverseT;
    double hbv = -(2 * hv + volume * hvv) * inverseB;
    double fbv = -total * inverseFree * inverseFree - reduced * hbv;
    double twiceFdv = -2 * hv * inverseT;
    terms.ft = -reducedT * h;
    terms.ftv = -reducedT * hv;
    terms.ftt = -(mixer.energyTt - 2 * reducedT) * inverseT * h;
    for (int i = 0; i < covolumes.length; i++) {
      double half = mixer.half[i];
      terms.fnv[i] = -gv + fbv * covolumes[i] + twiceFdv * half;
      terms.fnt[i] = -reducedT * hb * covolumes[i] + twiceFd * (mixer.halfT[i] - half * inverseT);
    }
    if (detail == Detail.FULL) {
      double hbb = -(2 * hb + volume * hbv) * inverseB;
      double fbb = total * inverseFree * inverseFree - reduced * hbb;
      fillHessian(inverseFree, fbb, -2 * hb * inverseT, twiceFd, terms.fnn);
    }
  }

  /** F_ij = p_i b_j + p_j b_i + F_D D_ij, with p_i = F_nB + F_BB b_i / 2 + F_BD D_i. */
  private void fillHessian(
      double fnb, double fbb, double twiceFbd, double twiceFd, double[][] hessian) {
    double[] part = hessianPart;
    for (int i = 0; i < part.length; i++) {
      part[i] = fnb + 0.5 * fbb * covolumes[i] + twiceFbd * mixer.half[i];
    }
    for (int i = 0; i < part.length; i++) {
      double[] row = hessian[i];
      double partI = part[i];
      double covolumeI = covolumes[i];

      for (int j = 0; j < part.length; j++) {
        row[j] = partI * covolumes[j] + covolumeI * part[j];
      }
    }
    mixer.addHessian(twiceFd, hessian);
  }

  @Override
  public double volume(double pressure, Root root) {
    double idealVolume = mixer.total * GAS_CONSTANT * mixer.temperature / pressure;
    double b = mixer.covolume / idealVolume;
    double a = mixer.energy / (pressure * idealVolume * idealVolume);
    double sum = delta1 + delta2;
    double product = delta1 * delta2;
    double c2 = (sum - 1) * b - 1;
    double c1 = a + (product - sum) * b * b - sum * b;
    double c0 = -b * (a + product * b * (1 + b));
    if (root == Root.LIQUID) {
      return idealVolume * CubicRoots.smallest(c2, c1, c0, b, 1 + b);
    }
    double z = CubicRoots.largest(c2, c1, c0, b, 1 + b);
    if (root == Root.STABLE && CubicRoots.hasThree(c2, c1, c0, b)) {
      double liquid = CubicRoots.smallest(c2, c1, c0, b, 1 + b);
      double attractionRatio =
          (liquid + delta1 * b) * (z + delta2 * b) / ((liquid + delta2 * b) * (z + delta1 * b));
      double gibbsExcess =
          liquid
              - z
              - Math.log((liquid - b) / (z - b))
              - a / (b * (delta1 - delta2)) * Math.log(attractionRatio);
      return idealVolume * (gibbsExcess < 0 ? liquid : z);
    }
    return idealVolume * z;
  }

  /** Math.log1p is a native call on Java 17, several times slower than the intrinsic log. */
  private static double lnOnePlus(double x) {
    double sum = 1 + x;
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }
}
