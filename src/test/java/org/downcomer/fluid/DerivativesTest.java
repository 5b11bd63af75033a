package org.downcomer.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.downcomer.fluid.HelmholtzTerms.Detail;

/** Every analytic derivative of the property package, against central differences. */
class DerivativesTest {
  private static final double STEP = 1e-5;

  @Property(tries = 300, seed = "11")
  void helmholtzDerivatives(@ForAll long seed) {
    RandomStates state = RandomStates.drawAny(seed);
    double t = state.t();
    double[] n = state.x();
    n[0] += 0.7;
    double v = 2.5 * state.phase().molarVolume() + state.fluid().model().covolume(0);
    HelmholtzModel model = state.fluid().model();
    HelmholtzTerms at = terms(model, t, v, n);
    double size = 1 + Math.abs(at.f);
    check(at.ft * t, h -> terms(model, t * (1 + h), v, n).f, size);
    check(at.fv * v, h -> terms(model, t, v * (1 + h), n).f, size);
    check(at.ftt * t * t, h -> t * terms(model, t * (1 + h), v, n).ft, size);
    check(at.ftv * t * v, h -> t * terms(model, t, v * (1 + h), n).ft, size);
    check(at.fvv * v * v, h -> v * terms(model, t, v * (1 + h), n).fv, size);
    for (int index = 0; index < n.length; index++) {
      int i = index;
      check(at.fn[i], h -> terms(model, t, v, plus(n, i, h)).f, size);
      check(at.fnt[i] * t, h -> terms(model, t * (1 + h), v, n).fn[i], size);
      check(at.fnv[i] * v, h -> terms(model, t, v * (1 + h), n).fn[i], size);
      for (int other = 0; other < n.length; other++) {
        int j = other;
        check(at.fnn[i][j], h -> terms(model, t, v, plus(n, j, h)).fn[i], size);
      }
    }
  }

  @Property(tries = 300, seed = "12")
  void derivativesByTemperatureAndPressure(@ForAll long seed) {
    RandomStates state = RandomStates.drawAny(seed);
    Assume.that(state.isSmooth());
    Phase at = state.phase();
    double t = state.t();
    double p = state.p();
    check(at.heatCapacity() * t, byTemperature(state, Phase::enthalpy), 1e4);
    check(at.heatCapacity(), byTemperature(state, Phase::entropy), 100);
    check(at.enthalpyByPressure() * p, byPressure(state, Phase::enthalpy), 1e4);
    check(at.entropyByPressure() * p, byPressure(state, Phase::entropy), 100);
    ToDoubleFunction<Phase> lnVolume = phase -> Math.log(phase.molarVolume());
    check(at.thermalExpansivity() * t, byTemperature(state, lnVolume), 1);
    check(-at.isothermalCompressibility() * p, byPressure(state, lnVolume), 1);
    for (int index = 0; index < state.fluid().size(); index++) {
      int i = index;
      check(at.lnPhiByTemperature(i) * t, byTemperature(state, phase -> phase.lnPhi(i)), 1);
      check(at.lnPhiByPressure(i) * p, byPressure(state, phase -> phase.lnPhi(i)), 1);
    }
  }

  @Property(tries = 300, seed = "13")
  void derivativesByComposition(@ForAll long seed) {
    RandomStates state = RandomStates.drawAny(seed);
    Assume.that(state.isSmooth());
    Phase at = state.phase();
    for (int index = 0; index < state.fluid().size(); index++) {
      int j = index;
      check(at.partialMolarVolume(j), extensive(state, j, Phase::molarVolume), at.molarVolume());
      check(at.partialMolarEnthalpy(j), extensive(state, j, Phase::enthalpy), 1e4);
      check(at.partialMolarEntropy(j), extensive(state, j, Phase::entropy), 100);
      for (int other = 0; other < state.fluid().size(); other++) {
        int i = other;
        check(at.lnPhiByMoles(i, j), h -> added(state, j, h).lnPhi(i), 1);
      }
    }
  }

  private static DoubleUnaryOperator byTemperature(RandomStates s, ToDoubleFunction<Phase> value) {
    return h -> value.applyAsDouble(s.fluid().phase(s.t() * (1 + h), s.p(), s.x(), s.root()));
  }

  private static DoubleUnaryOperator byPressure(RandomStates s, ToDoubleFunction<Phase> value) {
    return h -> value.applyAsDouble(s.fluid().phase(s.t(), s.p() * (1 + h), s.x(), s.root()));
  }

  private static DoubleUnaryOperator extensive(RandomStates s, int j, ToDoubleFunction<Phase> f) {
    return h -> (1 + h) * f.applyAsDouble(added(s, j, h));
  }

  private static Phase added(RandomStates s, int j, double amount) {
    return s.fluid().phase(s.t(), s.p(), plus(s.x(), j, amount), s.root());
  }

  private static double[] plus(double[] amounts, int index, double change) {
    double[] changed = amounts.clone();
    changed[index] += change;
    return changed;
  }

  private static HelmholtzTerms terms(HelmholtzModel model, double t, double v, double[] n) {
    HelmholtzTerms terms = new HelmholtzTerms(n.length);
    HelmholtzModel.Evaluator evaluator = model.evaluator();
    evaluator.set(t, n);
    evaluator.evaluate(v, Detail.FULL, terms);
    return terms;
  }

  private static void check(double analytic, DoubleUnaryOperator function, double scale) {
    double difference = (function.applyAsDouble(STEP) - function.applyAsDouble(-STEP)) / (2 * STEP);
    assertThat(analytic).isCloseTo(difference, within(1e-6 * (scale + Math.abs(difference))));
  }
}
