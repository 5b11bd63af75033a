package org.downcomer.critical;

import java.util.List;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/** The natural gas of Michelsen (1984), with the kij that reproduce the paper. */
public final class MichelsenGas {
  public static final Fluid GAS = fluid();
  public static final double[] GAS_Z = {0.943, 0.027, 0.0074, 0.0049, 0.0027, 0.001, 0.014};

  private MichelsenGas() {}

  private static Fluid fluid() {
    Fluid.Builder builder = Fluid.builder(Eos.SRK).withoutDatabankKij();
    builder.add("C1", "C2", "C3", "nC4", "nC5", "nC6", "N2");
    List.of("C3", "nC4", "nC5", "nC6").forEach(heavy -> builder.kij("N2", heavy, 0.08));
    return builder.kij("N2", "C1", 0.02).kij("N2", "C2", 0.06).build();
  }
}
