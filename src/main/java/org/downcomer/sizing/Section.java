package org.downcomer.sizing;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Immutable trays or packing on a run of stages, with both ends included. */
public final class Section {
  /** What a section holds. Later releases may add kinds. */
  public enum Kind {
    /** Sieve trays. */
    SIEVE,
    /** Trays of flat valves. */
    VALVE,
    /** Trays of valves in venturi holes. */
    VENTURI_VALVE,
    /** Glitsch's V-1 trays. */
    BALLAST_VALVE,
    /** A packed bed. */
    PACKING
  }

  /** A copy that is never handed out. */
  private final Builder given;

  private Section(Builder given) {
    this.given = given;
  }

  /** Starts a section of trays. */
  public static Builder trays(int from, int to, Kind kind) {
    if (kind == Kind.PACKING) {
      throw new IllegalArgumentException("a packed section needs its packing");
    }
    return new Builder(from, to, kind, null);
  }

  /** Starts a packed section. */
  public static Builder packed(int from, int to, Packing packing) {
    return new Builder(from, to, Kind.PACKING, packing);
  }

  /** The same on other stages. */
  public Section onStages(int from, int to) {
    return new Section(given.copy(from, to));
  }

  Builder toBuilder() {
    return given.copy(given.from, given.to);
  }

  /** As other trays, with their usual holes. */
  Builder toBuilder(Kind trays) {
    return given.copy(new Builder(given.from, given.to, trays, null));
  }

  /** Its top stage. */
  public int from() {
    return given.from;
  }

  /** Its lowest stage. */
  public int to() {
    return given.to;
  }

  /** Trays of which kind, or packing. */
  public Kind kind() {
    return given.kind;
  }

  /** Empty for trays. */
  public Optional<Packing> packing() {
    return Optional.ofNullable(given.packing);
  }

  /** Of the trays, in m. The default is 0.6. */
  public double spacing() {
    return given.spacing;
  }

  /** The share of flooding that a section without a diameter is sized for. The default is 0.8. */
  public double flooding() {
    return given.flooding;
  }

  /** The factor on the capacity of a system that foams. The default is 1. */
  public double foaming() {
    return given.foaming;
  }

  /** The holes' share of the active area. The default is 0.1, and 0.14 under valves. */
  public double holeArea() {
    return given.holeArea;
  }

  /** In m. The default is 5 mm, and 39 mm under valves. */
  public double holeDiameter() {
    return given.holeDiameter;
  }

  /** In m. The default is 50 mm. */
  public double weirHeight() {
    return given.weirHeight;
  }

  /** In m. The default is 3 mm. */
  public double deckThickness() {
    return given.deckThickness;
  }

  /** Under the downcomer's apron, in m. The default is 40 mm. */
  public double clearance() {
    return given.clearance;
  }

  /** In m. A section that has one is rated, and not sized. */
  public OptionalDouble diameter() {
    return given.diameter;
  }

  /**
   * The downcomers' share of the cross-section. Without one it is 0.12, or up to 0.25 where the
   * liquid needs that to stay 3 s and not to back up.
   */
  public OptionalDouble downcomerArea() {
    return given.downcomerArea;
  }

  /** The height in m of a stage of packing. Without one it is the packing's. */
  public OptionalDouble hetp() {
    return given.hetp;
  }

  /** The overall efficiency that turns ideal stages into trays. Without one, a stage is a tray. */
  public OptionalDouble efficiency() {
    return given.efficiency;
  }

  /**
   * The liquid's paths across a tray. Without a number, there are as few as keep the weirs below
   * 108 m3/h for each m.
   */
  public OptionalInt passes() {
    return given.passes;
  }

  /** Whether the overall efficiency is O'Connell's. */
  public boolean isByOConnell() {
    return given.byOConnell;
  }

  /** Whether trays flood by Kister and Haas, and not by Fair. */
  public boolean isByKisterHaas() {
    return given.byKisterHaas;
  }

  /** Collects a section's figures. Each is described at its getter, and refused if it is absurd. */
  public static final class Builder {
    private final int from;
    private final int to;
    private final Kind kind;
    private final @Nullable Packing packing;
    private double spacing = 0.6;
    private double flooding = 0.8;
    private double foaming = 1;
    private double holeArea;
    private double holeDiameter;
    private double weirHeight = 0.05;
    private double deckThickness = 0.003;
    private double clearance = 0.04;
    private OptionalDouble diameter = OptionalDouble.empty();
    private OptionalDouble downcomerArea = OptionalDouble.empty();
    private OptionalDouble hetp = OptionalDouble.empty();
    private OptionalDouble efficiency = OptionalDouble.empty();
    private OptionalInt passes = OptionalInt.empty();
    private boolean byOConnell;
    private boolean byKisterHaas;

    private Builder(int from, int to, Kind kind, @Nullable Packing packing) {
      if (from < 1 || to < from) {
        throw new IllegalArgumentException("a section runs downward, from stage 1 at the highest");
      }
      this.from = from;
      this.to = to;
      this.kind = kind;
      this.packing = packing;
      holeArea = kind == Kind.SIEVE ? 0.1 : 0.14;
      holeDiameter = kind == Kind.SIEVE ? 0.005 : 0.039;
    }

    private Builder copy(int first, int last) {
      Builder copy = copy(new Builder(first, last, kind, packing));
      copy.holeArea = holeArea;
      copy.holeDiameter = holeDiameter;
      return copy;
    }

    /** Hands on all but the holes. */
    private Builder copy(Builder copy) {
      copy.spacing = spacing;
      copy.flooding = flooding;
      copy.foaming = foaming;
      copy.weirHeight = weirHeight;
      copy.deckThickness = deckThickness;
      copy.clearance = clearance;
      copy.diameter = diameter;
      copy.downcomerArea = downcomerArea;
      copy.hetp = hetp;
      copy.efficiency = efficiency;
      copy.passes = passes;
      copy.byOConnell = byOConnell;
      copy.byKisterHaas = byKisterHaas;
      return copy;
    }

    private static double between(
        String what, double value, double least, double most, String unit) {
      if (!(value >= least && value <= most)) {
        throw new IllegalArgumentException(what + " lies from " + least + " to " + most + unit);
      }
      return value;
    }

    /** Sets {@link Section#spacing}. */
    public Builder spacing(double value) {
      spacing = between("a tray spacing", value, 0.1, 2, " m");
      return this;
    }

    /** Sets {@link Section#flooding}. */
    public Builder flooding(double value) {
      flooding = between("a share of flooding", value, 0.1, 1, "");
      return this;
    }

    /** Sets {@link Section#foaming}. */
    public Builder foaming(double value) {
      foaming = between("a foaming factor", value, 0.1, 1, "");
      return this;
    }

    /** Sets {@link Section#holeArea}. */
    public Builder holeArea(double value) {
      holeArea = between("a hole area", value, 0.02, 0.3, "");
      return this;
    }

    /** Sets {@link Section#holeDiameter}. */
    public Builder holeDiameter(double value) {
      holeDiameter = between("a hole diameter", value, 0.001, 0.06, " m");
      return this;
    }

    /** Sets {@link Section#weirHeight}. */
    public Builder weirHeight(double value) {
      weirHeight = between("a weir height", value, 0.005, 0.2, " m");
      return this;
    }

    /** Sets {@link Section#deckThickness}. */
    public Builder deckThickness(double value) {
      deckThickness = between("a deck thickness", value, 0.0005, 0.03, " m");
      return this;
    }

    /** Sets {@link Section#clearance}. */
    public Builder clearance(double value) {
      clearance = between("a clearance", value, 0.005, 0.2, " m");
      return this;
    }

    /** Sets {@link Section#diameter}. */
    public Builder diameter(double value) {
      diameter = OptionalDouble.of(between("a diameter", value, 0.01, 30, " m"));
      return this;
    }

    /** Sets {@link Section#downcomerArea}. */
    public Builder downcomerArea(double value) {
      downcomerArea = OptionalDouble.of(between("a downcomer area", value, 0.02, 0.4, ""));
      return this;
    }

    /** Sets {@link Section#hetp}. */
    public Builder hetp(double value) {
      hetp = OptionalDouble.of(between("an HETP", value, 0.02, 5, " m"));
      return this;
    }

    /** Sets {@link Section#efficiency}. */
    public Builder efficiency(double value) {
      efficiency = OptionalDouble.of(between("an efficiency", value, 0.05, 1.5, ""));
      return this;
    }

    /** Sets {@link Section#passes}. */
    public Builder passes(int count) {
      passes = OptionalInt.of((int) between("the number of passes", count, 1, 4, ""));
      return this;
    }

    /** Takes O'Connell's efficiency, unless the section has its own. */
    public Builder byOConnell() {
      byOConnell = true;
      return this;
    }

    /** Floods the trays by Kister and Haas. */
    public Builder byKisterHaas() {
      byKisterHaas = true;
      return this;
    }

    /** The section. */
    public Section build() {
      return new Section(copy(from, to));
    }
  }
}
