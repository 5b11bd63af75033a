package org.downcomer.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.downcomer.column.InvalidColumnException.Fault;
import org.downcomer.column.rules.ColumnRules;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.Require;

/**
 * An immutable, validated column in SI units. Stages count from 1 at the top; a condenser is stage
 * 1 and a reboiler the last stage. Heat added is positive.
 */
public final class Column {
  /** The name of the top product. Under a mixed condenser it is the liquid one. */
  public static final String DISTILLATE = "distillate";

  /** The name of a mixed condenser's vapor product. */
  public static final String VAPOR_DISTILLATE = "vapor-distillate";

  /** The name of the bottom product. */
  public static final String BOTTOMS = "bottoms";

  /** The most stages that a column may have. */
  public static final int MAX_STAGES = 2000;

  private final Fluid fluid;
  private final Condenser condenser;
  private final Reboiler reboiler;
  private final double subcooling;
  private final double[] pressures;
  private final OptionalDouble subcooledTo;
  private final boolean part;
  private final double[] duties;
  private final double[] efficiencies;
  private final List<Feed> feeds;
  private final List<SideDraw> sideDraws;
  private final List<Pumparound> pumparounds;
  private final List<Spec> specs;

  private Column(Builder builder) {
    fluid = builder.fluid;
    condenser = builder.condenser;
    reboiler = builder.reboiler;
    subcooling = builder.subcooling;
    subcooledTo = builder.subcooledTo;
    part = builder.part;
    pressures = builder.pressures.clone();
    duties = builder.duties.clone();
    efficiencies = builder.efficiencies.clone();
    feeds = List.copyOf(builder.feeds);
    sideDraws = List.copyOf(builder.sideDraws);
    pumparounds = List.copyOf(builder.pumparounds);
    specs = List.copyOf(builder.specs);
  }

  /** Starts a column of ideal stages with a total condenser and a partial reboiler. */
  public static Builder builder(Fluid fluid, int stages) {
    return new Builder(fluid, stages);
  }

  /** A builder that holds this column, to make one like it. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /**
   * A builder with this column's fluid, condenser and reboiler on another number of stages, and
   * nothing else.
   */
  public Builder toShell(int stages) {
    Builder shell = new Builder(fluid, stages);
    shell.takeShell(this);
    return shell;
  }

  /** Whether the column can only be solved within a {@link Flowsheet}. */
  public boolean isPart() {
    return part;
  }

  /** The names of its products, in the order of {@link ColumnResult#products}. */
  public List<String> products() {
    List<String> names = new ArrayList<>(List.of(DISTILLATE, BOTTOMS));
    if (condenser == Condenser.MIXED) {
      names.add(VAPOR_DISTILLATE);
    }
    for (SideDraw draw : sideDraws) {
      names.add(draw.name());
    }
    return List.copyOf(names);
  }

  /** The components and their model. */
  public Fluid fluid() {
    return fluid;
  }

  /** The number of stages, with condenser and reboiler. */
  public int stages() {
    return pressures.length;
  }

  /** What stage 1 is. */
  public Condenser condenser() {
    return condenser;
  }

  /** What the last stage is. */
  public Reboiler reboiler() {
    return reboiler;
  }

  /** How far a total condenser cools its liquid below the bubble point, in K. */
  public double subcooling() {
    return subcooling;
  }

  /**
   * The temperature in K to which a total condenser cools its liquid, if that is stated instead.
   */
  public OptionalDouble subcooledTo() {
    return subcooledTo;
  }

  /** In Pa. */
  public double pressure(int stage) {
    return pressures[stage - 1];
  }

  /** The sum of a stage's heaters, in W. */
  public double heaterDuty(int stage) {
    return duties[stage - 1];
  }

  /** The Murphree vapor efficiency. A condenser and the last stage are always ideal. */
  public double efficiency(int stage) {
    boolean ideal = stage == stages() || (stage == 1 && condenser != Condenser.NONE);
    return ideal ? 1 : efficiencies[stage - 1];
  }

  /** In the order given. */
  public List<Feed> feeds() {
    return feeds;
  }

  /** In the order given. */
  public List<SideDraw> sideDraws() {
    return sideDraws;
  }

  /** In the order given. */
  public List<Pumparound> pumparounds() {
    return pumparounds;
  }

  /** In the order given. */
  public List<Spec> specs() {
    return specs;
  }

  /** Collects the parts of a column. {@link #build} checks how they fit together. */
  public static final class Builder {
    private final Fluid fluid;
    private final double[] pressures;
    private final double[] duties;
    private final double[] efficiencies;
    private final List<Feed> feeds = new ArrayList<>();
    private final List<SideDraw> sideDraws = new ArrayList<>();
    private final List<Pumparound> pumparounds = new ArrayList<>();
    private final List<Spec> specs = new ArrayList<>();
    private final List<Integer> heaterStages = new ArrayList<>();
    private Condenser condenser = Condenser.TOTAL;
    private Reboiler reboiler = Reboiler.PARTIAL;
    private double subcooling;
    private OptionalDouble subcooledTo = OptionalDouble.empty();
    private boolean part;

    private Builder(Fluid fluid, int stages) {
      if (stages < 1 || stages > MAX_STAGES) {
        String message = "a column has 1 to " + MAX_STAGES + " stages, not " + stages;
        throw new InvalidColumnException(List.of(new Fault("stages", message)));
      }
      this.fluid = fluid;
      pressures = new double[stages];
      duties = new double[stages];
      efficiencies = new double[stages];
      Arrays.fill(efficiencies, 1);
    }

    private Builder(Column column) {
      fluid = column.fluid;
      pressures = column.pressures.clone();
      duties = new double[pressures.length];
      efficiencies = column.efficiencies.clone();
      for (int j = 0; j < duties.length; j++) {
        if (column.duties[j] != 0) {
          heater(j + 1, column.duties[j]);
        }
      }
      feeds.addAll(column.feeds);
      sideDraws.addAll(column.sideDraws);
      pumparounds.addAll(column.pumparounds);
      specs.addAll(column.specs);
      takeShell(column);
    }

    private void takeShell(Column column) {
      condenser = column.condenser;
      reboiler = column.reboiler;
      subcooling = column.subcooling;
      subcooledTo = column.subcooledTo;
      part = column.part;
    }

    /**
     * Says whether the column is part of a {@link Flowsheet}. It may then have feeds from other
     * units and makeups, and its specs are counted with those of the others.
     */
    public Builder part(boolean isPart) {
      part = isPart;
      return this;
    }

    /** Sets what stage 1 is. */
    public Builder condenser(Condenser kind) {
      condenser = kind;
      return this;
    }

    /** Sets what the last stage is. */
    public Builder reboiler(Reboiler kind) {
      reboiler = kind;
      return this;
    }

    /** Cools a total condenser's reflux and distillate this many K below their bubble point. */
    public Builder subcooling(double kelvin) {
      subcooling = Require.nonNegative("the subcooling", kelvin);
      subcooledTo = OptionalDouble.empty();
      return this;
    }

    /** Cools them to a temperature in K instead, which must lie below their bubble point. */
    public Builder subcooledTo(double temperature) {
      subcooledTo = OptionalDouble.of(Require.positive("a temperature", temperature));
      subcooling = 0;
      return this;
    }

    /** Sets one pressure in Pa for all stages. */
    public Builder pressure(double pressure) {
      return pressure(pressure, pressure);
    }

    /** Sets pressures in Pa that run linearly from stage 1 to the last. */
    public Builder pressure(double top, double bottom) {
      return pressureFrom(0, top, bottom);
    }

    /** Sets the pressure of stage 1 apart, and a linear run from stage 2 to the last. */
    public Builder pressure(double condenserPressure, double top, double bottom) {
      pressures[0] = Require.positive("a pressure", condenserPressure);
      return pressureFrom(1, top, bottom);
    }

    /** Sets the pressure of one stage in Pa, after those of all. */
    public Builder stagePressure(int stage, double pressure) {
      if (stage < 1 || stage > pressures.length) {
        throw new IllegalArgumentException("there is no stage " + stage);
      }
      pressures[stage - 1] = Require.positive("a pressure", pressure);
      return this;
    }

    private Builder pressureFrom(int first, double top, double bottom) {
      Require.positive("a pressure", top);
      Require.positive("a pressure", bottom);
      int intervals = Math.max(1, pressures.length - 1 - first);
      for (int j = first; j < pressures.length; j++) {
        pressures[j] = top + (bottom - top) * (j - first) / intervals;
      }
      return this;
    }

    /** Adds a feed. */
    public Builder feed(Feed feed) {
      feeds.add(feed);
      return this;
    }

    /** Replaces all feeds. */
    public Builder feeds(List<Feed> all) {
      feeds.clear();
      feeds.addAll(all);
      return this;
    }

    /** Adds a side product. */
    public Builder sideDraw(SideDraw draw) {
      sideDraws.add(draw);
      return this;
    }

    /** Adds a pumparound. */
    public Builder pumparound(Pumparound pumparound) {
      pumparounds.add(pumparound);
      return this;
    }

    /** Adds heat in W to a stage; a cooler's duty is negative. */
    public Builder heater(int stage, double duty) {
      Require.finite("a duty", duty);
      heaterStages.add(stage);
      if (stage >= 1 && stage <= duties.length) {
        duties[stage - 1] += duty;
      }
      return this;
    }

    /** Sets the Murphree vapor efficiency of all stages. */
    public Builder murphree(double efficiency) {
      return murphree(1, efficiencies.length, efficiency);
    }

    /** Sets the efficiency, above 0 and at most 1, of a section with both end stages included. */
    public Builder murphree(int firstStage, int lastStage, double efficiency) {
      Require.fraction("an efficiency", Require.positive("an efficiency", efficiency));
      if (firstStage < 1 || lastStage < firstStage || lastStage > efficiencies.length) {
        throw new IllegalArgumentException(
            "a section runs downward within stages 1 to " + efficiencies.length);
      }
      Arrays.fill(efficiencies, firstStage - 1, lastStage, efficiency);
      return this;
    }

    /** Adds a spec. */
    public Builder spec(Spec spec) {
      specs.add(spec);
      return this;
    }

    /** Replaces all specs. */
    public Builder specs(List<Spec> all) {
      specs.clear();
      specs.addAll(all);
      return this;
    }

    /**
     * The column.
     *
     * @throws InvalidColumnException with every fault in how the parts fit together
     */
    public Column build() {
      Column column = new Column(this);
      List<Fault> faults = ColumnRules.faults(column, heaterStages);
      if (!faults.isEmpty()) {
        throw new InvalidColumnException(faults);
      }
      return column;
    }
  }
}
