package org.downcomer.column;

import java.util.OptionalDouble;
import org.downcomer.numerics.Require;

/** An immutable loop that draws liquid from one stage, cools or heats it, and returns it. */
public final class Pumparound {
  private final int from;
  private final int to;
  private final double flow;
  private final Basis basis;
  private final OptionalDouble duty;
  private final OptionalDouble returnTemperature;

  private Pumparound(
      int from, int to, double flow, Basis basis, OptionalDouble duty, OptionalDouble temperature) {
    this.from = from;
    this.to = to;
    this.flow = Require.positive("a pumparound's flow", flow);
    this.basis = basis;
    this.duty = duty;
    returnTemperature = temperature;
  }

  /** A loop of a flow in the unit of its basis with a duty in W, which is negative for a cooler. */
  public static Pumparound withDuty(int from, int to, double flow, Basis basis, double duty) {
    OptionalDouble given = OptionalDouble.of(Require.finite("a duty", duty));
    return new Pumparound(from, to, flow, basis, given, OptionalDouble.empty());
  }

  /** A loop of a flow in the unit of its basis that returns as a liquid at a temperature in K. */
  public static Pumparound withReturnTemperature(
      int from, int to, double flow, Basis basis, double temperature) {
    OptionalDouble given = OptionalDouble.of(Require.positive("a temperature", temperature));
    return new Pumparound(from, to, flow, basis, OptionalDouble.empty(), given);
  }

  /** The stage that the liquid leaves. */
  public int from() {
    return from;
  }

  /** The stage that it returns to. */
  public int to() {
    return to;
  }

  /** In the unit of its basis. */
  public double flow() {
    return flow;
  }

  /** The basis of the flow. */
  public Basis basis() {
    return basis;
  }

  /** In W; empty if the return temperature is given. */
  public OptionalDouble duty() {
    return duty;
  }

  /** In K; empty if the duty is given. */
  public OptionalDouble returnTemperature() {
    return returnTemperature;
  }
}
