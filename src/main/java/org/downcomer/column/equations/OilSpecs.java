package org.downcomer.column.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.downcomer.numerics.Vectors;
import org.downcomer.numerics.staged.BorderEntries;
import org.downcomer.petroleum.internal.Distillation;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.petroleum.internal.Reading;
import org.downcomer.petroleum.internal.ReidPressure;
import org.jspecify.annotations.Nullable;

/** The laboratory tests of a product as equations. */
public final class OilSpecs {
  /** Makes a kelvin about as large as the change of ln K that follows it. */
  private static final double PER_KELVIN = 0.04;

  private OilSpecs() {}

  /** A TBP or D86 temperature of a stream, at a share distilled. */
  public record Point(OilBasis oil, Stream stream, boolean d86, double distilled) {
    Reading of(double[] flows) {
      Distillation curve = new Distillation(oil, flows);
      return d86 ? curve.d86(distilled) : curve.tbp(distilled);
    }
  }

  /** One point, less another if there is one. */
  public record Boiling(Point point, @Nullable Point less) implements SpecEquation {
    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return PER_KELVIN
          * (point.of(flows(point.stream, state, conditions)).value()
              - (less == null ? 0 : less.of(flows(less.stream, state, conditions)).value()));
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      add(point.stream, point::of, PER_KELVIN, state, conditions, row);
      if (less != null) {
        add(less.stream, less::of, -PER_KELVIN, state, conditions, row);
      }
    }

    @Override
    public double measureOf(double value) {
      return PER_KELVIN * value;
    }

    @Override
    public double measureSlope(double value) {
      return PER_KELVIN;
    }

    @Override
    public double valueOf(double measure) {
      return measure / PER_KELVIN;
    }
  }

  /** ln of the Reid vapor pressure. */
  public record Reid(ReidPressure test, Stream stream) implements SpecEquation {
    @Override
    public double measure(State state, Conditions conditions, EnergyBalances energy) {
      return Math.log(test.pressure(flows(stream, state, conditions)));
    }

    @Override
    public void linearize(
        State state, Conditions conditions, EnergyBalances energy, BorderEntries row) {
      add(stream, test::lnPressure, 1, state, conditions, row);
    }
  }

  private static double[] flows(Stream stream, State state, Conditions conditions) {
    double[] flows =
        stream.takesBypass()
            ? conditions.joining(stream).clone()
            : new double[conditions.bypass.length];
    Vectors.addScaled(flows, state.share(stream), state.source(stream));
    return flows;
  }

  private static void add(
      Stream stream,
      Function<double[], Reading> test,
      double factor,
      State state,
      Conditions conditions,
      BorderEntries row) {
    double[] flows = flows(stream, state, conditions);
    double[] byLogarithm = test.apply(flows).slopes();
    double[] byFlow = new double[flows.length];
    Arrays.setAll(byFlow, i -> flows[i] > 0 ? byLogarithm[i] / flows[i] : 0);
    new FlowSum(List.of(stream), byFlow).linearize(state, factor, row);
  }
}
