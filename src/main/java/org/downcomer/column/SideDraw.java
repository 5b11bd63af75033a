package org.downcomer.column;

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

  private SideDraw(
      String name,
      int stage,
      PhaseKind phase,
      OptionalDouble flow,
      Basis basis,
      boolean heavyLiquid) {
    this.heavyLiquid = heavyLiquid;
    this.name = name;
    this.stage = stage;
    this.phase = phase;
    this.flow = flow;
    this.basis = basis;
  }

  /** A draw of a given flow, in mol/s or kg/s. */
  public static SideDraw of(String name, int stage, PhaseKind phase, double flow, Basis basis) {
    OptionalDouble given = OptionalDouble.of(Require.nonNegative("a side draw's flow", flow));
    return new SideDraw(name, stage, phase, given, basis, false);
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

  /** In mol/s or kg/s; empty for a free draw and for a heavy liquid. */
  public OptionalDouble flow() {
    return flow;
  }

  /** The basis of the flow. */
  public Basis basis() {
    return basis;
  }
}
