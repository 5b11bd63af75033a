package org.downcomer.column.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Fluid;
import org.downcomer.numerics.staged.StagedVector;
import org.jspecify.annotations.Nullable;

/**
 * Countercurrent cascades of stages and the links between their streams. One column without
 * pumparounds is one cascade and no link. Stages are counted from 0 through all cascades.
 *
 * <p>Each degree of freedom is a flow ratio (a draw over the flow that goes on, or vapor over
 * liquid in a partial condenser or reboiler) or the flow of a makeup. With those held, a network is
 * well posed whatever its specs. So their logarithms are the open unknowns of the Jacobian's
 * border, and the specs its equations. Each link adds C + 1 closed unknowns, for its component
 * flows and its enthalpy, and each heavy draw C.
 */
public final class StageNetwork {
  /** What a stage is. */
  public enum Kind {
    ADIABATIC,
    PARTIAL_CONDENSER,
    TOTAL_CONDENSER,
    PARTIAL_REBOILER,
    /** Its vapor has the composition of its liquid, which is at its bubble point. */
    TOTAL_REBOILER,
    /** A total reboiler whose "liquid" leaves as a vapor too. */
    VAPORIZER,
    /** A cascade of its own at a given temperature, with a second liquid in the vapor's place. */
    DECANTER
  }

  private static final int[] NONE = {};

  public final Fluid fluid;
  public final int stages;
  public final int components;

  /** The whole feed in mol/s, which sets the scale of flows. */
  public final double totalFeed;

  /** Draw d has flow ratio d. A liquid distillate is a draw. */
  public final List<Stream> draws;

  public final List<Link> links;
  public final List<Makeup> makeups;
  public final List<HeavyDraw> heavyDraws;

  /** The number of free flow ratios and makeups, and so of specs. */
  public final int degreesOfFreedom;

  public final int borderSize;

  /** For each cascade, the stage after its last. */
  final int[] ends;

  private final Stage[] stageAt;
  private final int[] vaporRatios;
  private final int[][] linksInto;
  private final int[][] makeupsInto;
  private final @Nullable HeavyDraw[] heavyDrawAt;

  /**
   * A stage of the cascade from first to before end. Its liquid leaves no warmer than the ceiling,
   * in K.
   */
  private record Stage(Kind kind, int first, int end, double subcooling, double ceiling) {}

  private StageNetwork(Builder builder, double totalFeed) {
    fluid = builder.fluid;
    stageAt = builder.stages.toArray(new Stage[0]);
    stages = stageAt.length;
    components = fluid.size();
    this.totalFeed = totalFeed;
    draws = List.copyOf(builder.draws);
    links = List.copyOf(builder.links);
    makeups = List.copyOf(builder.makeups);
    vaporRatios = new int[stages];
    int count = draws.size();
    int[] lasts = NONE;
    for (int j = 0; j < stages; j++) {
      boolean ratio = hasFreeDuty(j) && !isTotalCondenser(j) && !isDecanter(j);
      vaporRatios[j] = ratio ? count++ : -1;
      lasts = hasBelow(j) ? lasts : appended(lasts, j + 1);
    }
    ends = lasts;
    degreesOfFreedom = count + makeups.size();
    linksInto = new int[stages][];
    makeupsInto = new int[stages][];
    Arrays.fill(linksInto, NONE);
    Arrays.fill(makeupsInto, NONE);
    for (int p = 0; p < links.size(); p++) {
      linksInto[links.get(p).target()] = appended(linksInto[links.get(p).target()], p);
    }
    for (int m = 0; m < makeups.size(); m++) {
      makeupsInto[makeups.get(m).stage()] = appended(makeupsInto[makeups.get(m).stage()], m);
    }
    int unknowns = firstUnknown(links.size());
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

  private static int[] appended(int[] values, int value) {
    int[] longer = Arrays.copyOf(values, values.length + 1);
    longer[values.length] = value;
    return longer;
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

  /** The first stage of the cascade that a stage is in. */
  public int firstOf(int stage) {
    return stageAt[stage].first;
  }

  /** The stage after the last of that cascade. */
  public int endOf(int stage) {
    return stageAt[stage].end;
  }

  /** Whether liquid runs down to this stage from the one before it. */
  public boolean hasAbove(int stage) {
    return stage > stageAt[stage].first;
  }

  /** Whether vapor rises to this stage from the one after it. */
  public boolean hasBelow(int stage) {
    return stage + 1 < stageAt[stage].end;
  }

  public boolean isTotalCondenser(int stage) {
    return stageAt[stage].kind == Kind.TOTAL_CONDENSER;
  }

  public boolean isTotalReboiler(int stage) {
    return stageAt[stage].kind == Kind.TOTAL_REBOILER || isVaporizer(stage);
  }

  public boolean isVaporizer(int stage) {
    return stageAt[stage].kind == Kind.VAPORIZER;
  }

  public boolean isDecanter(int stage) {
    return stageAt[stage].kind == Kind.DECANTER;
  }

  /** In K. */
  public double decanterTemperature(int stage) {
    return stageAt[stage].ceiling;
  }

  /** The temperature in K at which a stage's liquid leaves, given that of its equilibrium. */
  public double liquidTemperature(int stage, double temperature) {
    return isCooledToItsLimit(stage, temperature)
        ? stageAt[stage].ceiling
        : temperature - stageAt[stage].subcooling;
  }

  /**
   * The inverse of {@link #liquidTemperature}. Where a stated temperature hides it, the guess
   * stands.
   */
  public double bubblePoint(int stage, double liquidTemperature, double guess) {
    return isTotalCondenser(stage) && Double.isFinite(stageAt[stage].ceiling)
        ? guess
        : liquidTemperature + stageAt[stage].subcooling;
  }

  /** Whether a condenser subcools to a stated temperature, below the given bubble point. */
  public boolean isCooledToItsLimit(int stage, double temperature) {
    return temperature > stageAt[stage].ceiling && !isDecanter(stage);
  }

  /** Whether a stage's duty is a result, so that its energy balance is no equation. */
  public boolean hasFreeDuty(int stage) {
    return stageAt[stage].kind != Kind.ADIABATIC;
  }

  /** Which flow ratio is this stage's vapor over its liquid; -1 if none is. */
  int vaporRatio(int stage) {
    return vaporRatios[stage];
  }

  /** The positions of the links that enter a stage. */
  int[] linksInto(int stage) {
    return linksInto[stage];
  }

  int[] makeupsInto(int stage) {
    return makeupsInto[stage];
  }

  /** The open border unknown that is the logarithm of a makeup's flow. */
  public int makeupUnknown(int makeup) {
    return degreesOfFreedom - makeups.size() + makeup;
  }

  /** The first of a link's border unknowns. */
  int firstUnknown(int link) {
    return degreesOfFreedom + link * (components + 1);
  }

  /** Zeros in the shape of the unknowns and residuals. */
  public StagedVector newVector() {
    return new StagedVector(stages, components, borderSize);
  }

  /** Collects cascades, draws and links. */
  public static final class Builder {
    /** Every component must be fed. */
    public final Fluid fluid;

    private final List<Stage> stages = new ArrayList<>();
    private final List<Stream> draws = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Makeup> makeups = new ArrayList<>();
    private final List<Stream> heavyDraws = new ArrayList<>();

    public Builder(Fluid fluid) {
      this.fluid = fluid;
    }

    /** Appends a cascade with these end stages, and returns its first stage. */
    public int cascade(int count, Kind top, Kind bottom) {
      int first = stages.size();
      stages.addAll(
          Collections.nCopies(
              count, new Stage(Kind.ADIABATIC, first, first + count, 0, Double.POSITIVE_INFINITY)));
      set(first, top, 0, Double.POSITIVE_INFINITY);
      if (bottom != Kind.ADIABATIC) {
        set(first + count - 1, bottom, 0, Double.POSITIVE_INFINITY);
      }
      return first;
    }

    private void set(int stage, Kind kind, double subcooling, double ceiling) {
      stages.set(
          stage,
          new Stage(kind, stages.get(stage).first, stages.get(stage).end, subcooling, ceiling));
    }

    /** Cools a total condenser's liquid by so many K, or to a temperature that may be infinite. */
    public void subcool(int stage, double kelvin, double temperature) {
      set(stage, Kind.TOTAL_CONDENSER, kelvin, temperature);
    }

    /** Appends a decanter at a temperature in K, and returns its stage. */
    public int decanter(double temperature) {
      int stage = cascade(1, Kind.DECANTER, Kind.ADIABATIC);
      set(stage, Kind.DECANTER, 0, temperature);
      return stage;
    }

    /** Adds a draw of free flow. */
    public Stream draw(String name, int stage, boolean liquid) {
      Stream draw = new Stream(name, stage, liquid, draws.size(), false);
      draws.add(draw);
      return draw;
    }

    /** Takes off all of a stage's denser liquid. */
    public Stream heavyDraw(String name, int stage) {
      heavyDraws.add(Stream.heavyOf(name, stage));
      return heavyDraws.get(heavyDraws.size() - 1);
    }

    /** Returns its position. The source is a draw, or a flow that leaves the end of a cascade. */
    public int link(Link link) {
      links.add(link);
      return links.size() - 1;
    }

    /** Returns its position. */
    public int makeup(Makeup makeup) {
      makeups.add(makeup);
      return makeups.size() - 1;
    }

    /** Takes the whole feed in mol/s. */
    public StageNetwork build(double totalFeed) {
      return new StageNetwork(this, totalFeed);
    }
  }
}
