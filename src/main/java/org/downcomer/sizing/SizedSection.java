package org.downcomer.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.downcomer.column.ColumnResult;
import org.downcomer.numerics.Bisection;
import org.downcomer.sizing.internal.Device;
import org.downcomer.sizing.internal.OConnell;
import org.downcomer.sizing.internal.PackedBed;
import org.downcomer.sizing.internal.TrayDeck;

/** A section at its diameter, with a rating of each stage. It is immutable. */
public final class SizedSection {
  /**
   * A limit of operation, as flows in m3/s on the properties of the stage that is nearest to
   * flooding.
   */
  public record Limit(String name, List<Double> liquid, List<Double> vapor) {}

  static final double MOST_WEIR_LOAD = 0.03;
  static final double LEAST_RESIDENCE = 3;
  static final double MOST_ENTRAINMENT = 0.1;
  static final int MOST_PASSES = 4;
  private static final double[] DOWNCOMER_AREAS = {0.12, 0.14, 0.16, 0.18, 0.2, 0.22, 0.25};
  private static final int WINDOW_POINTS = 40;

  /** A line is drawn up to this share of flooding. */
  private static final double BEYOND = 1.3;

  final Device device;
  final Optional<OConnell> oconnell;
  private final Section section;
  private final List<Rating> ratings;

  SizedSection(Section section, ColumnResult result, List<StageLoad> loads) {
    this.section = section;
    oconnell = section.packing().isPresent() ? Optional.empty() : OConnell.of(result, loads);
    device =
        section
            .packing()
            .map(
                packing ->
                    sized(
                        loads,
                        diameter ->
                            new PackedBed(
                                packing.particles,
                                packing.factors,
                                hetp(),
                                section.foaming(),
                                diameter)))
            .orElseGet(() -> trays(loads));
    ratings = loads.stream().map(device::rate).toList();
  }

  private double hetp() {
    return section.hetp().orElse(section.packing().map(Packing::hetp).orElse(0.0));
  }

  /**
   * Flooding falls with the square of the diameter, but for the weir load in Kister and Haas's
   * capacity.
   */
  private Device sized(List<StageLoad> loads, DoubleFunction<Device> atDiameter) {
    Device tried = atDiameter.apply(section.diameter().orElse(1));
    for (int step = 0; section.diameter().isEmpty() && step < 50; step++) {
      double excess =
          loads.stream().mapToDouble(tried::flooding).max().orElseThrow() / section.flooding();
      if (Math.abs(excess - 1) < 1e-9) {
        break;
      }
      tried = atDiameter.apply(tried.diameter() * Math.sqrt(excess));
    }
    return tried;
  }

  private Device trays(List<StageLoad> loads) {
    for (int passes = section.passes().orElse(1); ; passes++) {
      Device deck = withDowncomers(loads, passes);
      if (section.passes().isPresent()
          || passes == MOST_PASSES
          || all(deck, loads, tray -> tray.weirLoad() <= MOST_WEIR_LOAD)) {
        return deck;
      }
    }
  }

  /** The smallest that hold the liquid long enough and, if any do, keep its backup down. */
  private Device withDowncomers(List<StageLoad> loads, int passes) {
    DoubleFunction<Device> withArea =
        area -> sized(loads, diameter -> new TrayDeck(section, diameter, area, passes));
    if (section.downcomerArea().isPresent()) {
      return withArea.apply(section.downcomerArea().getAsDouble());
    }
    Device slowEnough = null;
    for (double area : DOWNCOMER_AREAS) {
      Device deck = withArea.apply(area);
      if (all(deck, loads, tray -> tray.residenceTime() >= LEAST_RESIDENCE)) {
        if (all(deck, loads, tray -> tray.backupShare() <= 1)) {
          return deck;
        }
        slowEnough = slowEnough == null ? deck : slowEnough;
      }
    }
    return slowEnough != null
        ? slowEnough
        : withArea.apply(DOWNCOMER_AREAS[DOWNCOMER_AREAS.length - 1]);
  }

  private static boolean all(Device deck, List<StageLoad> loads, Predicate<Rating.Tray> test) {
    return loads.stream().allMatch(load -> test.test(deck.rate(load).tray().orElseThrow()));
  }

  /** As it was given. */
  public Section section() {
    return section;
  }

  /** In m. */
  public double diameter() {
    return device.diameter();
  }

  /** From the top down. */
  public List<Rating> ratings() {
    return ratings;
  }

  /** The stage that is nearest to flooding. */
  public Rating limiting() {
    return Collections.max(ratings, Comparator.comparingDouble(Rating::flooding));
  }

  /** Of a tray; 0 for a packing. */
  public int passes() {
    return device instanceof TrayDeck deck ? deck.passes() : 0;
  }

  /** The downcomers' share of the cross-section; 0 for a packing. */
  public double downcomerArea() {
    return device instanceof TrayDeck deck ? deck.downcomers() : 0;
  }

  /**
   * O'Connell's estimate, whether it is used or not; empty for a packing, and for a column without
   * keys.
   */
  public OptionalDouble oconnellEfficiency() {
    return oconnell.isPresent()
        ? OptionalDouble.of(oconnell.get().efficiency())
        : OptionalDouble.empty();
  }

  /** The overall efficiency that turns its stages into trays; 1 if each is a tray. */
  public double efficiency() {
    return section.efficiency().orElse(section.isByOConnell() ? oconnellEfficiency().orElse(1) : 1);
  }

  /** The real trays; 0 for a packing. */
  public int trays() {
    return section.packing().isPresent()
        ? 0
        : (int) Math.ceil(ratings.size() / efficiency() - 1e-9);
  }

  /** In m. */
  public double height() {
    return section.packing().isPresent() ? ratings.size() * hetp() : trays() * section.spacing();
  }

  /** In Pa, over the trays or the packing that a stage of the column stands for. */
  public double pressureDrop(int stage) {
    return ratings.get(stage - section.from()).pressureDrop()
        * (section.packing().isPresent() ? 1 : trays() / (double) ratings.size());
  }

  /** In Pa, over the whole section. */
  public double pressureDrop() {
    return IntStream.rangeClosed(section.from(), section.to())
        .mapToDouble(this::pressureDrop)
        .sum();
  }

  /** The lines round the flows at which the section works. */
  public List<Limit> window() {
    List<Limit> limits =
        new ArrayList<>(List.of(limit("flooding", BEYOND, rating -> rating.flooding() < 1)));
    if (device instanceof TrayDeck deck) {
      limits.add(
          limit(
              "downcomer backup", BEYOND, rating -> rating.tray().orElseThrow().backupShare() < 1));
      limits.add(
          limit(
              "10% entrainment",
              0.999,
              rating ->
                  rating.flooding() < 1
                      && rating.tray().orElseThrow().entrainment() < MOST_ENTRAINMENT));
      limits.add(limit("weeping", BEYOND, rating -> rating.tray().orElseThrow().weeping() > 1));
      double most = MOST_WEIR_LOAD * deck.weirLength();
      if (most < mostLiquid()) {
        limits.add(
            new Limit(
                "weir load",
                List.of(most, most),
                List.of(0.0, limiting().load().vaporVolumeFlow() / limiting().flooding())));
      }
    }
    return List.copyOf(limits);
  }

  private double mostLiquid() {
    return 2
        * ratings.stream()
            .mapToDouble(rating -> rating.load().liquidVolumeFlow())
            .max()
            .orElseThrow()
        / Math.min(1, limiting().flooding() / 0.6);
  }

  /** For each liquid flow, the most vapor at which a test holds, up to a share of flooding. */
  private Limit limit(String name, double mostFlooding, Predicate<Rating> holds) {
    StageLoad load = limiting().load();
    double most = 4 * load.vaporVolumeFlow() / limiting().flooding();
    List<Double> liquids = new ArrayList<>();
    List<Double> vapors = new ArrayList<>();
    for (int k = 1; k <= WINDOW_POINTS; k++) {
      double liquid = mostLiquid() * k / WINDOW_POINTS;
      double least = 0.02 * most;
      double vapor =
          Bisection.lastPassing(
              flow -> holds.test(device.rate(load.at(liquid, flow))), least, most, 20);

      if (vapor > 1.01 * least && device.flooding(load.at(liquid, vapor)) < mostFlooding) {
        liquids.add(liquid);
        vapors.add(vapor);
      }
    }
    return new Limit(name, List.copyOf(liquids), List.copyOf(vapors));
  }
}
