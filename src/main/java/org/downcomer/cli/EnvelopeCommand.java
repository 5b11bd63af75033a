package org.downcomer.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.downcomer.cli.io.UsageException;
import org.downcomer.diagram.Envelope;
import org.downcomer.diagram.EnvelopeLine;
import org.downcomer.fluid.CalculationException;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.internal.Water;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.mixture.Mixture;
import org.downcomer.numerics.Require;
import org.downcomer.numerics.Vectors;
import org.downcomer.report.document.Outcome;
import org.downcomer.report.mixture.EnvelopeOutcome;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;

/** Traces phase envelopes. */
final class EnvelopeCommand extends CaseCommand {
  private static final Option VAPOR_FRACTIONS =
      Option.value("--vapor-fractions", "LIST", "Add lines of these vapor fractions, as 0.1,0.5.");
  private static final Option MIN_PRESSURE =
      Option.value("--min-pressure", "PRESSURE", "Where the lines start. The default is 1 bar.");

  private final Set<Double> fractions = new LinkedHashSet<>();

  @Override
  public Usage usage() {
    return usage(
        "Trace the phase envelope of a mixture.",
        List.of(VAPOR_FRACTIONS, MIN_PRESSURE),
        "envelope mixture.yaml",
        "envelope mixture.yaml --vapor-fractions 0.5,0.9 --report envelope.html");
  }

  @Override
  void prepare(Call call) {
    if (call.has(MIN_PRESSURE) && !(call.quantity(MIN_PRESSURE, Dimension.PRESSURE) > 0)) {
      throw new UsageException(MIN_PRESSURE.name() + ": give an absolute pressure above zero");
    }
    if (!call.has(VAPOR_FRACTIONS)) {
      return;
    }
    try {
      for (String item : call.value(VAPOR_FRACTIONS).orElseThrow().split(",", -1)) {
        double fraction = Quantity.parse(item.strip(), Dimension.NUMBER).si();
        fractions.add(Require.fraction("a vapor fraction", fraction));
      }
    } catch (IllegalArgumentException wrong) {
      throw new UsageException(VAPOR_FRACTIONS.name() + ": " + wrong.getMessage());
    }
  }

  @Override
  Outcome solve(CaseReader in, Call call) {
    in.requireEquationOfState("a phase envelope");
    Mixture mixture = Mixture.read(in);
    in.finish();
    in.judgeModel();
    Fluid fluid = mixture.fluid().fluid();
    double[] z = mixture.composition();
    Envelope envelope =
        call.has(MIN_PRESSURE)
            ? Envelope.of(fluid, z, call.quantity(MIN_PRESSURE, Dimension.PRESSURE))
            : Envelope.of(fluid, z);
    Map<Double, EnvelopeLine> lines = new LinkedHashMap<>();
    for (double fraction : fractions) {
      lines.put(fraction, envelope.line(fraction));
    }
    return new EnvelopeOutcome(fluid, envelope, lines, dryEnvelope(fluid, z, envelope));
  }

  /**
   * A wet gas's boundary ends where water and hydrocarbon dew meet. Beyond that, water is nearly
   * all a liquid apart.
   */
  private static Optional<Envelope> dryEnvelope(Fluid fluid, double[] z, Envelope wet) {
    double[] dry = z.clone();
    for (int i = 0; i < z.length; i++) {
      dry[i] = Water.is(fluid.components().get(i)) ? 0 : z[i];
    }
    boolean cutShort =
        wet.boundary().end() != EnvelopeLine.End.CLOSED && wet.criticalPoints().isEmpty();
    if (!cutShort || Arrays.equals(dry, z) || Vectors.positiveIndices(dry).length == 0) {
      return Optional.empty();
    }
    try {
      return Optional.of(Envelope.of(fluid, dry));
    } catch (CalculationException noDewPoint) {
      return Optional.empty();
    }
  }
}
