package org.downcomer.fluid.cubic;

import org.downcomer.fluid.Eos;

/** One component's sqrt(a), in sqrt(Pa) m3/mol, as a function of temperature. */
public interface Attraction {
  /** Writes sqrt(a) and its first and second temperature derivatives into {@code out}. */
  void evaluate(double temperature, double sqrtTemperature, double[] out);

  /** Whether a component's own correlation was made for this equation. */
  default boolean holdsFor(Eos eos) {
    return true;
  }

  /** sqrt(a) = |intercept + slope sqrt(T)|. The sum turns negative far above Tc. */
  record SoaveForm(double intercept, double slope) implements Attraction {
    @Override
    public void evaluate(double temperature, double sqrtTemperature, double[] out) {
      double value = intercept + slope * sqrtTemperature;
      double halfInverse = 0.5 / temperature;
      out[0] = Math.abs(value);
      out[1] = (value < 0 ? -slope : slope) * sqrtTemperature * halfInverse;
      out[2] = -out[1] * halfInverse;
    }
  }

  /** sqrt(a) = scale exp(rate T). */
  record Exponential(double scale, double rate) implements Attraction {
    @Override
    public void evaluate(double temperature, double sqrtTemperature, double[] out) {
      out[0] = scale * Math.exp(rate * temperature);
      out[1] = rate * out[0];
      out[2] = rate * out[1];
    }
  }
}
