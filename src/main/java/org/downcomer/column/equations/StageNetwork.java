package org.downcomer.column.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.staged.StagedVector;
import org.jspecify.annotations.Nullable;

/**
 * Countercurrent cascades of stages and the links between their streams. One column without
 * pumparounds is one cascade and no link. Stages are counted from 0 through all cascades.
 *
 * <p>Each degree of freedom is a flow ratio: a draw over the flow that goes on, or vapor over
 * liquid in a partial condenser or reboiler. With those held, a network is well posed whatever its
 * specs. So their logarithms are the open unknowns of the Jacobian's border, and the specs its
 * equations. Each link adds C + 1 closed unknowns, for its component flows and its enthalpy, and
 * each heavy draw C.
 */
public final class StageNetwork {
  /** What the top stage of a cascade is. */
  public enum Top {
    ADIABATIC,
    PARTIAL_CONDENSER,
    TOTAL_CONDENSER
  }

  public final Fluid fluid;
  public final int stages;
  public final int components;

  /** The whole feed in mol/s, which sets the scale of flows. */
  public final double totalFeed;

  /** Draw d has flow ratio d. A liquid distillate is a draw. */
  public final List<Stream> draws;

  public final List<Link> links;
  public final List<HeavyDraw> heavyDraws;

  /** The number of free flow ratios, and so of specs. */
  public final int degreesOfFreedom;

  public final int borderSize;

  private final boolean[] top;
  private final boolean[] totalCondenser;
  private final double[] subcooling;
  private final int[] vaporRatios;
  private final @Nullable HeavyDraw[] heavyDrawAt;

  private StageNetwork(Builder builder) {
    fluid = builder.fluid;
    stages = builder.stages;
    components = fluid.size();
    totalFeed = builder.totalFeed;
    draws = List.copyOf(builder.draws);
    links = List.copyOf(builder.links);
    top = new boolean[stages + 1];
    totalCondenser = new boolean[stages];
    subcooling = new double[stages];
    vaporRatios = new int[stages];
    Arrays.fill(vaporRatios, -1);
    top[stages] = true;
    int count = draws.size();
    for (Cascade cascade : builder.cascades) {
      top[cascade.first] = true;
      totalCondenser[cascade.first] = cascade.top == Top.TOTAL_CONDENSER;
      subcooling[cascade.first] = cascade.subcooling;
      if (cascade.top == Top.PARTIAL_CONDENSER) {
        vaporRatios[cascade.first] = count++;
      }
      if (cascade.reboiler) {
        vaporRatios[cascade.last] = count++;
      }
    }
    degreesOfFreedom = count;
    int unknowns = count + links.size() * (components + 1);
    heavyDrawAt = new HeavyDraw[stages];
    List<HeavyDraw> heavy = new ArrayList<>();
    for (Stream place : builder.heavyDraws) {
      heavy.add(new HeavyDraw(place.name(), place.stage(), heavy.size(), unknowns, draws));
      heavyDrawAt[place.stage()] = heavy.get(heavy.size() - 1);
      unknowns += components;
    }
    heavyDraws = List.copyOf(heavy);
    borderSize = unknowns;
  }

  /** Whether the fluid has a polar component, or an activity model. */
  public boolean isPolar() {
    for (Component component : fluid.components()) {
      if (component.isPolar()) {
        return true;
      }
    }
    return fluid.activityModel().isPresent();
  }

  /** Null if the stage has none. */
  public @Nullable HeavyDraw heavyDrawAt(int stage) {
    return heavyDrawAt[stage];
  }

  /** Whether liquid runs down to this stage from the one before it. */
  public boolean hasAbove(int stage) {
    return !top[stage];
  }

  /** Whether vapor rises to this stage from the one after it. */
  public boolean hasBelow(int stage) {
    return !top[stage + 1];
  }

  public boolean isTotalCondenser(int stage) {
    return totalCondenser[stage];
  }

  /** How far a stage's liquid leaves below its bubble point, in K. */
  public double subcooling(int stage) {
    return subcooling[stage];
  }

  /** Whether a stage's duty is a result, so that its energy balance is no equation. */
  public boolean hasFreeDuty(int stage) {
    return vaporRatios[stage] >= 0 || totalCondenser[stage];
  }

  /** Which flow ratio is this stage's vapor over its liquid; -1 if none is. */
  int vaporRatio(int stage) {
    return vaporRatios[stage];
  }

  /** The first of a link's border unknowns. */
  int firstUnknown(int link) {
    return degreesOfFreedom + link * (components + 1);
  }

  /** Zeros in the shape of the unknowns and residuals. */
  public StagedVector newVector() {
    return new StagedVector(stages, components, borderSize);
  }

  private record Cascade(int first, int last, Top top, double subcooling, boolean reboiler) {}

  /** Collects cascades, draws and links. */
  public static final class Builder {
    private final Fluid fluid;
    private final double totalFeed;
    private final List<Cascade> cascades = new ArrayList<>();
    private final List<Stream> draws = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Stream> heavyDraws = new ArrayList<>();
    private int stages;

    /** Every component of the fluid must be fed. */
    public Builder(Fluid fluid, double totalFeed) {
      this.fluid = fluid;
      this.totalFeed = totalFeed;
    }

    /** Appends a cascade, whose stages follow those already there. */
    public Builder cascade(int count, Top top, double subcooling, boolean reboiler) {
      cascades.add(new Cascade(stages, stages + count - 1, top, subcooling, reboiler));
      stages += count;
      return this;
    }

    /** Adds a draw of free flow. */
    public Stream draw(String name, int stage, boolean liquid) {
      Stream draw = new Stream(name, stage, liquid, draws.size(), false);
      draws.add(draw);
      return draw;
    }

    /** Takes off all of a stage's denser liquid. No link may start from that stage's liquid. */
    public Builder heavyDraw(String name, int stage) {
      heavyDraws.add(new Stream(name, stage, true, -1, false));
      return this;
    }

    /** The source is a draw, or a flow that leaves the end of a cascade. */
    public Builder link(Link link) {
      links.add(link);
      return this;
    }

    public StageNetwork build() {
      return new StageNetwork(this);
    }
  }
}
