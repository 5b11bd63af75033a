package org.downcomer.benchmark;

import static org.downcomer.flash.Sample.ATM;
import static org.downcomer.flash.Sample.NATURAL_GAS;

import org.downcomer.diagram.Envelope;
import org.downcomer.flash.FlashResult;
import org.downcomer.flash.NearCriticalState;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Flashes and the envelope of Michelsen's natural gas, each from nothing. */
@State(Scope.Thread)
public class FlashBenchmark {
  /** Twelve states by the liquid's fraction and Michelsen's distance from the critical point. */
  @State(Scope.Thread)
  public static class NearCritical {
    @Param({"0.05", "0.3", "0.5", "0.9"})
    public double beta;

    @Param({"0.005", "0.02", "0.05"})
    public double delta;

    private NearCriticalState state;

    @Setup
    public void locate() {
      state = NearCriticalState.at(beta, delta);
    }
  }

  @Benchmark
  public FlashResult tpFlash() {
    return NATURAL_GAS.flash().tp(190, 40 * ATM, NATURAL_GAS.z);
  }

  @Benchmark
  public FlashResult nearCriticalFlash(NearCritical point) {
    return point.state.flash(true);
  }

  @Benchmark
  public Envelope envelope() {
    return NATURAL_GAS.envelope();
  }
}
