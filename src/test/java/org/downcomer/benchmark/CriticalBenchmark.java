package org.downcomer.benchmark;

import java.util.List;
import java.util.Optional;
import org.downcomer.critical.CriticalPoint;
import org.downcomer.critical.CriticalPoints;
import org.downcomer.diagram.binary.BinaryDiagram;
import org.downcomer.flash.Sample;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Critical points and a global diagram, each from nothing but its fluid. */
@State(Scope.Thread)
public class CriticalBenchmark {
  private final Fluid gas = Sample.NATURAL_GAS.fluid;
  private final double[] composition = Sample.NATURAL_GAS.z;
  private final Fluid typeFour =
      Fluid.builder(Eos.SRK).add("CO2", "nC14").kij("CO2", "nC14", 0.084).build();

  @Benchmark
  public Optional<CriticalPoint> vaporLiquidCriticalPoint() {
    return CriticalPoints.vaporLiquid(gas, composition);
  }

  /** The same, with d* and the global test, which run only when they are asked for. */
  @Benchmark
  public boolean criticalPointWithStability() {
    return CriticalPoints.vaporLiquid(gas, composition).orElseThrow().isStable();
  }

  @Benchmark
  public List<CriticalPoint> allCriticalPoints() {
    return CriticalPoints.all(gas, composition);
  }

  @Benchmark
  public BinaryDiagram typeFourDiagram() {
    return BinaryDiagram.of(typeFour);
  }
}
