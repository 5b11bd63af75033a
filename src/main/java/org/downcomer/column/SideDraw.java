package org.downcomer.column;

import java.util.Optional;
import java.util.OptionalDouble;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Require;

/** An immutable side product: part of the liquid or vapor that leaves a stage. */
public final class SideDraw {
  private final String name;
  private final int stage;
  private final PhaseKind phase;
  private final OptionalDouble flow;
  private final Basis basis;

  private final boolean heavyLiquid;
  private final OptionalDouble ratio;

  private SideDraw(
      String name,
      int stage,
      PhaseKind phase,
      OptionalDouble flow,
      Basis basis,
      boolean heavyLiquid) {
    this(name, stage, phase, flow, basis, heavyLiquid, OptionalDouble.empty());
  }

  private SideDraw(
      String name,
      int stage,
      PhaseKind phase,
      OptionalDouble flow,
      Basis basis,
      boolean heavyLiquid,
      OptionalDouble ratio) {
    this.ratio = ratio;
    this.heavyLiquid = heavyLiquid;
    this.name = name;
    this.stage = stage;
    this.phase = phase;
    this.flow = flow;
    this.basis = basis;
  }

  /** A draw of a given flow, in the unit of its basis. */
  public static SideDraw of(String name, int stage, PhaseKind phase, double flow, Basis basis) {
    OptionalDouble given = OptionalDouble.of(Require.nonNegative("a side draw's flow", flow));
    return new SideDraw(name, stage, phase, given, basis, false);
  }

  /** A draw of this many times the flow of the same phase that goes on to the next stage. */
  public static SideDraw ofRatio(String name, int stage, PhaseKind phase, double ratio) {
    OptionalDouble given = OptionalDouble.of(Require.positive("a side draw's ratio", ratio));
    return new SideDraw(name, stage, phase, OptionalDouble.empty(), Basis.MOLE, false, given);
  }

  /** A draw whose flow the solver finds. The column then takes one more spec. */
  public static SideDraw free(String name, int stage, PhaseKind phase) {
    return new SideDraw(name, stage, phase, OptionalDouble.empty(), Basis.MOLE, false);
  }

  /**
   * A draw of all of a stage's denser liquid, such as a condenser's water, and of nothing if the
   * stage has one liquid. It takes no spec. The stage's other liquid outlets carry what stays.
   */
  public static SideDraw heavyLiquid(String name, int stage) {
    return new SideDraw(name, stage, PhaseKind.LIQUID, OptionalDouble.empty(), Basis.MOLE, true);
  }

  /** Whether this is a {@link #heavyLiquid} draw. */
  public boolean isHeavyLiquid() {
    return heavyLiquid;
  }

  /** The product's name in specs and results. */
  public String name() {
    return name;
  }

  /** Counted from 1 at the top. */
  public int stage() {
    return stage;
  }

  /** The phase that is drawn. */
  public PhaseKind phase() {
    return phase;
  }

  /** In the unit of its basis; empty for a free draw, a ratio and a heavy liquid. */
  public OptionalDouble flow() {
    return flow;
  }

  /** The basis of the flow. */
  public Basis basis() {
    return basis;
  }

  /** Empty unless the draw is given {@link #ofRatio as a ratio}. */
  public OptionalDouble ratio() {
    return ratio;
  }

  /** Whether the solver finds the flow, for one more spec. */
  public boolean isFree() {
    return flow.isEmpty() && ratio.isEmpty() && !heavyLiquid;
  }

  /** What a given flow or ratio asks for; empty for any other draw, and for a flow of zero. */
  public Optional<Spec> spec() {
    if (ratio.isPresent()) {
      return Optional.of(Spec.drawRatio(name, ratio.getAsDouble()));
    }
    if (flow.orElse(0) == 0) {
      return Optional.empty();
    }
    Spec rate = Spec.productRate(name, flow.getAsDouble());
    return Optional.of(rate.by(basis));
  }

  /** A copy that leaves another stage. */
  public SideDraw onStage(int newStage) {
    return new SideDraw(name, newStage, phase, flow, basis, heavyLiquid, ratio);
  }
}
