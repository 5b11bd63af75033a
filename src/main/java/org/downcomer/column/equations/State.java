package org.downcomer.column.equations;

import java.util.Arrays;
import org.downcomer.numerics.Vectors;

/**
 * The unknowns of Naphtali and Sandholm (1971): component flows in mol/s and temperatures in K.
 *
 * <p>A total condenser's vapor is the first bubble, scaled to the size of the reflux and left out
 * of the balances. Its temperature is the bubble point, before any subcooling. A decanter's liquid
 * is its heavy one, and its vapor the light one.
 */
public final class State {
  public final double[][] liquid;
  public final double[][] vapor;
  public final double[] temperature;

  /** Each draw's flow over the flow of the same phase that goes on. */
  public final double[] drawRatio;

  /** The flow of each {@link Makeup}, in mol/s. */
  public final double[] makeup;

  /** By {@link HeavyDraw} and component, the flow that settles out over the flow that stays. */
  final double[][] settled;

  public State(StageNetwork network) {
    liquid = Vectors.matrix(network.stages, network.components);
    vapor = Vectors.matrix(network.stages, network.components);
    temperature = new double[network.stages];
    drawRatio = new double[network.draws.size()];
    makeup = new double[network.makeups.size()];
    settled = Vectors.matrix(network.heavyDraws.size(), network.components);
  }

  private State(State other) {
    liquid = Vectors.matrix(other.liquid.length, other.liquid[0].length);
    vapor = Vectors.matrix(other.liquid.length, other.liquid[0].length);
    temperature = new double[other.temperature.length];
    drawRatio = new double[other.drawRatio.length];
    makeup = new double[other.makeup.length];
    settled = Vectors.matrix(other.settled.length, other.liquid[0].length);
    copyFrom(other);
  }

  public State copy() {
    return new State(this);
  }

  /** Whether every flow and temperature is a positive, finite number. */
  public boolean isSound() {
    for (int j = 0; j < temperature.length; j++) {
      if (!(temperature[j] > 0 && Double.isFinite(temperature[j] + liquidFlow(j) + vaporFlow(j)))) {
        return false;
      }
      for (int i = 0; i < liquid[j].length; i++) {
        if (!(liquid[j][i] > 0 && vapor[j][i] > 0)) {
          return false;
        }
      }
    }
    return Double.isFinite(Vectors.sum(drawRatio) + Vectors.sum(makeup));
  }

  /** Whether another state has the same total flows and temperatures, to five figures. */
  public boolean isLike(State other) {
    return agrees(other, 1e-5);
  }

  /** The same to three figures: too near to be told apart as two solutions. */
  public boolean isNear(State other) {
    return agrees(other, 1e-3);
  }

  private boolean agrees(State other, double share) {
    for (int j = 0; j < temperature.length; j++) {
      if (Math.abs(temperature[j] / other.temperature[j] - 1) > share
          || Math.abs(liquidFlow(j) / other.liquidFlow(j) - 1) > share) {
        return false;
      }
    }
    return true;
  }

  public void copyFrom(State other) {
    for (int j = 0; j < temperature.length; j++) {
      copyStage(j, other, j);
    }
    copyDraws(other);
  }

  /**
   * Takes over the ratios of all draws and the makeups, from a state that may have other stages.
   */
  public void copyDraws(State other) {
    System.arraycopy(other.drawRatio, 0, drawRatio, 0, drawRatio.length);
    System.arraycopy(other.makeup, 0, makeup, 0, makeup.length);
    for (int h = 0; h < settled.length; h++) {
      System.arraycopy(other.settled[h], 0, settled[h], 0, settled[h].length);
    }
  }

  /** A copy in which every heavy liquid is still part of its stage's liquid. */
  public State remixed(StageNetwork network) {
    State mixed = copy();
    for (HeavyDraw draw : network.heavyDraws) {
      draw.settle(mixed, draw.mixed(this), null);
    }
    return mixed;
  }

  public void copyStage(int stage, State other, int otherStage) {
    System.arraycopy(other.liquid[otherStage], 0, liquid[stage], 0, liquid[stage].length);
    System.arraycopy(other.vapor[otherStage], 0, vapor[stage], 0, vapor[stage].length);
    temperature[stage] = other.temperature[otherStage];
  }

  public double liquidFlow(int stage) {
    return Vectors.sum(liquid[stage]);
  }

  public double vaporFlow(int stage) {
    return Vectors.sum(vapor[stage]);
  }

  /** The component flows of the phase that a stream is taken from. */
  public double[] source(Stream stream) {
    return (stream.liquid() ? liquid : vapor)[stream.stage()];
  }

  /** A stream's flow over that of its source. */
  public double share(Stream stream) {
    return stream.draw() < 0 ? 1 : drawRatio[stream.draw()];
  }

  /** In mol/s, without bypass vapor. */
  public double flow(Stream stream) {
    return share(stream) * Vectors.sum(source(stream));
  }

  /** Sets a stage from total flows and mole fractions, which are normalized here. */
  public void set(int stage, double liquidFlow, double[] x, double vaporFlow, double[] y) {
    double liquidScale = liquidFlow / Vectors.sum(x);
    double vaporScale = vaporFlow / Vectors.sum(y);
    for (int i = 0; i < x.length; i++) {
      liquid[stage][i] = liquidScale * x[i];
      vapor[stage][i] = vaporScale * y[i];
    }
  }

  /** Fills, for each stage, all that leaves it in each phase over the flow that goes on. */
  void outflowFactors(StageNetwork network, double[] liquidFactors, double[] vaporFactors) {
    Arrays.fill(liquidFactors, 1);
    for (int j = 0; j < vaporFactors.length; j++) {
      vaporFactors[j] = network.isTotalCondenser(j) ? 0 : 1;
    }

    for (int d = 0; d < drawRatio.length; d++) {
      Stream draw = network.draws.get(d);
      (draw.liquid() ? liquidFactors : vaporFactors)[draw.stage()] += drawRatio[d];
    }
  }
}
