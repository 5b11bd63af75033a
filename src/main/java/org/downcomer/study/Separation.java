package org.downcomer.study;

import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.SolverOptions;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * An immutable task for a column of one feed and two products, with a condenser and a reboiler.
 * {@link Shortcut#of} estimates that column and {@link Design#of} finds it.
 */
public final class Separation {
  /** A condenser, a feed stage and a reboiler. */
  static final int FEWEST_STAGES = 3;

  /** The smallest such column, which holds all that does not depend on the stage count. */
  final Column smallest;

  final int lightKey;
  final int heavyKey;
  final SolverOptions options;
  private final double refluxMultiple;
  private final OptionalDouble refluxRatio;

  private Separation(Builder builder) {
    smallest = builder.column.build();
    lightKey = key(builder.lightKey);
    heavyKey = key(builder.heavyKey);
    if (lightKey == heavyKey) {
      throw new IllegalArgumentException("the two keys must be different components");
    }
    options = builder.options;
    refluxMultiple = builder.refluxMultiple;
    refluxRatio = builder.refluxRatio;
  }

  private int key(String name) {
    int position = smallest.fluid().indexOf(name);
    if (feed().flows()[position] == 0) {
      throw new IllegalArgumentException(
          "the feed holds no '" + name + "'; choose a key that is fed");
    }
    return position;
  }

  /**
   * Starts a task with a total condenser, ideal stages and 1.3 times the minimum reflux.
   *
   * @param feed its stage is ignored
   * @param lightKey the component that should leave mainly at the top
   * @param heavyKey the less volatile one that should leave mainly at the bottom
   */
  public static Builder builder(Fluid fluid, Feed feed, String lightKey, String heavyKey) {
    return new Builder(fluid, feed, lightKey, heavyKey);
  }

  /** The column for this task with so many stages, condenser and reboiler among them. */
  public Column column(int stages, int feedStage) {
    return Column.builder(smallest.fluid(), stages)
        .condenser(smallest.condenser())
        .subcooling(smallest.subcooling())
        .pressure(topPressure(), bottomPressure())
        .murphree(efficiency())
        .feed(feed().onStage(feedStage))
        .specs(smallest.specs())
        .build();
  }

  Feed feed() {
    return smallest.feeds().get(0);
  }

  double topPressure() {
    return smallest.pressure(1);
  }

  double bottomPressure() {
    return smallest.pressure(FEWEST_STAGES);
  }

  double efficiency() {
    return smallest.efficiency(2);
  }

  String name(int component) {
    return smallest.fluid().components().get(component).name();
  }

  /** The reflux ratio to design for, given the minimum. */
  double refluxFor(double minimum) {
    return refluxRatio.orElse(refluxMultiple * minimum);
  }

  boolean hasRefluxRatio() {
    return refluxRatio.isPresent();
  }

  /** Collects a task. It needs a pressure and two specs. */
  public static final class Builder {
    private static final List<Spec.Kind> KINDS =
        List.of(Spec.Kind.RECOVERY, Spec.Kind.FRACTION, Spec.Kind.COMPONENT_RATIO);

    private final Column.Builder column;
    private final String lightKey;
    private final String heavyKey;
    private SolverOptions options = SolverOptions.defaults();
    private double refluxMultiple = 1.3;
    private OptionalDouble refluxRatio = OptionalDouble.empty();

    private Builder(Fluid fluid, Feed feed, String lightKey, String heavyKey) {
      column = Column.builder(fluid, FEWEST_STAGES).feed(feed.onStage(2));
      this.lightKey = lightKey;
      this.heavyKey = heavyKey;
    }

    /** Sets one pressure in Pa for all stages. */
    public Builder pressure(double pressure) {
      return pressure(pressure, pressure);
    }

    /** Sets the pressures in Pa of the condenser and the reboiler, whatever the stage count. */
    public Builder pressure(double top, double bottom) {
      column.pressure(top, bottom);
      return this;
    }

    /** Chooses a total or a partial condenser. */
    public Builder condenser(Condenser kind) {
      if (kind != Condenser.TOTAL && kind != Condenser.PARTIAL) {
        throw new IllegalArgumentException("a design has a total or a partial condenser");
      }
      column.condenser(kind);
      return this;
    }

    /** Cools a total condenser's liquid this many K below its bubble point. */
    public Builder subcooling(double kelvin) {
      column.subcooling(kelvin);
      return this;
    }

    /** Sets the Murphree vapor efficiency of the stages between condenser and reboiler. */
    public Builder murphree(double efficiency) {
      column.murphree(efficiency);
      return this;
    }

    /** Adds a recovery, a purity or a ratio of components, in the distillate or the bottoms. */
    public Builder spec(Spec spec) {
      if (!KINDS.contains(spec.kind())) {
        throw new IllegalArgumentException(
            "a design takes recoveries, purities and ratios of components, not a " + spec);
      }
      column.spec(spec);
      return this;
    }

    /** Designs for this multiple, above 1, of the minimum reflux ratio. */
    public Builder refluxMultiple(double multiple) {
      if (!(Require.finite("the reflux multiple", multiple) > 1)) {
        throw new IllegalArgumentException(
            "the reflux multiple must be above 1, since the minimum takes endless stages");
      }
      refluxMultiple = multiple;
      refluxRatio = OptionalDouble.empty();
      return this;
    }

    /** Designs for this molar reflux ratio, in place of a multiple of the minimum. */
    public Builder refluxRatio(double ratio) {
      refluxRatio = OptionalDouble.of(Require.positive("the reflux ratio", ratio));
      return this;
    }

    /** Sets how the columns are solved. */
    public Builder options(SolverOptions value) {
      options = value;
      return this;
    }

    /**
     * The task.
     *
     * @throws IllegalArgumentException if the parts do not fit together
     */
    public Separation build() {
      return new Separation(this);
    }
  }
}
