package org.downcomer.column.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.InvalidColumnException;
import org.downcomer.column.InvalidColumnException.Fault;
import org.downcomer.column.Spec;
import org.downcomer.fluid.internal.PhaseModels;
import org.downcomer.numerics.Spelling;
import org.downcomer.numerics.Vectors;

/** Finds what is wrong in how a flowsheet's units fit together, without any thermodynamics. */
public final class FlowsheetRules {
  private final Flowsheet flowsheet;
  private final List<String> units;
  private final List<Fault> faults = new ArrayList<>();

  /** By unit, which components can get there. */
  private final Map<String, BitSet> arriving = new HashMap<>();

  private FlowsheetRules(Flowsheet flowsheet) {
    this.flowsheet = flowsheet;
    units = flowsheet.units();
  }

  public static List<Fault> faults(Flowsheet flowsheet) {
    FlowsheetRules rules = new FlowsheetRules(flowsheet);
    rules.checkUnits();
    for (String unit : rules.faults.isEmpty() ? rules.units : List.<String>of()) {
      for (int k = 0; k < flowsheet.feeds(unit).size(); k++) {
        rules.checkFeed(unit, k);
      }
    }
    rules.checkSharedDuties();
    flowsheet.columns().forEach(rules::checkGaps);
    if (rules.faults.isEmpty()) {
      rules.checkWaysIn();
      SolvingOrder order = new SolvingOrder(flowsheet);
      for (List<String> block : order.blocks) {
        rules.checkSpecCount(order, block);
        rules.checkLoop(order, block);
      }
    }
    return rules.faults;
  }

  private void checkUnits() {
    if (units.isEmpty() || units.size() > Flowsheet.MAX_UNITS) {
      add("columns", "a flowsheet has 1 to " + Flowsheet.MAX_UNITS + " columns and decanters");
    }
    for (String unit : units) {
      if (unit.isBlank() || unit.contains(".") || units.indexOf(unit) != units.lastIndexOf(unit)) {
        add(
            place(unit),
            "give each unit a name of its own, without a dot; '" + unit + "' will not do");
      }
    }
    flowsheet
        .columns()
        .forEach(
            (name, column) -> {
              if (!column.fluid().equals(flowsheet.fluid())) {
                add(
                    place(name),
                    "this column is on another fluid; build all units on the flowsheet's");
              }
            });
    flowsheet
        .decanters()
        .forEach(
            (name, decanter) -> {
              if (flowsheet.fluid().holdsOneLiquid()
                  || !PhaseModels.of(flowsheet.fluid()).canSplit()) {
                add(
                    place(name),
                    "a decanter needs two liquids, and this fluid has one; drop 'liquids: 1', and use a model that can split, such as nrtl or uniquac");
              }
              if (decanter.feeds().isEmpty()) {
                add(place(name) + ".feeds", "the decanter needs at least one feed");
              }
            });
  }

  private void checkFeed(String unit, int index) {
    Feed feed = flowsheet.feeds(unit).get(index);
    String place = place(unit) + ".feeds[" + index + "]";
    if (flowsheet.decanters().containsKey(unit)
        && (feed.stage() != 1 || feed.isAboveStage() || feed.isBelowStage())) {
      add(place, "a decanter is one stage; put its feeds on stage 1");
    }
    if (feed.source().isEmpty()) {
      if (feed.flows().length != flowsheet.fluid().size()) {
        add(
            place,
            "the feed has "
                + feed.flows().length
                + " flows for "
                + flowsheet.fluid().size()
                + " components");
      }
      return;
    }
    Feed.Source source = feed.source().get();
    if (!units.contains(source.unit())) {
      add(
          place + ".from",
          "there is no unit '" + source.unit() + "'; " + cure(source.unit(), units));
    } else if (!flowsheet.products(source.unit()).contains(source.product())) {
      add(
          place + ".from",
          "'"
              + source.unit()
              + "' has no product '"
              + source.product()
              + "'; "
              + cure(source.product(), flowsheet.products(source.unit())));
    } else if (flowsheet.leavingShare(source.unit(), source.product()) < 0) {
      add(
          place + ".share",
          "the feeds from "
              + source
              + " take more than all of it; give each a 'share', at most 1 together");
    } else if (isEmptyDraw(source)) {
      add(place + ".from", source + " has no flow; give it one or leave it free");
    }
    if (feed.pressure().isPresent()
        && feed.temperature().isEmpty()
        && feed.vaporFraction().isEmpty()
        && !feed.hasFreeTemperature()) {
      add(
          place + ".pressure",
          "this feed keeps its enthalpy at any pressure; remove the pressure, or add the temperature or vapor fraction that holds at it");
    }
  }

  private boolean isEmptyDraw(Feed.Source source) {
    return flowsheet.columns().containsKey(source.unit())
        && flowsheet.column(source.unit()).sideDraws().stream()
            .anyMatch(draw -> draw.name().equals(source.product()) && draw.flow().orElse(1) == 0);
  }

  private static String cure(String word, List<String> known) {
    return Spelling.nearest(word, known)
        .map(near -> "did you mean '" + near + "'?")
        .orElse("use one of: " + String.join(", ", known));
  }

  private void checkSharedDuties() {
    Set<String> taken = new HashSet<>();
    flowsheet
        .columns()
        .forEach(
            (name, column) -> {
              for (int k = 0; k < column.specs().size(); k++) {
                String source = column.specs().get(k).heatSource();
                String place = place(name) + ".specs[" + k + "].from";
                Column giver = flowsheet.columns().get(source);
                if (column.specs().get(k).kind() != Spec.Kind.SHARED_DUTY) {
                  continue;
                }
                if (giver == null) {
                  add(
                      place,
                      "there is no column '"
                          + source
                          + "'; "
                          + cure(source, List.copyOf(flowsheet.columns().keySet())));
                } else if (giver.condenser() == Condenser.NONE) {
                  add(
                      place,
                      "'"
                          + source
                          + "' has no condenser to give heat; add one or choose another spec");
                } else if (!taken.add(source)) {
                  add(
                      place,
                      "another reboiler already takes the heat of '"
                          + source
                          + "'; choose another spec");
                }
              }
            });
  }

  private void checkGaps(String name, Column column) {
    for (int k = 0; k < column.specs().size(); k++) {
      Feed.Source lighter = column.specs().get(k).lighter().orElse(null);
      String place = place(name) + ".specs[" + k + "].lighter";
      if (lighter == null || lighter.unit().isEmpty()) {
        continue;
      }
      Column other = flowsheet.columns().get(lighter.unit());
      if (other == null) {
        add(
            place,
            "there is no column '"
                + lighter.unit()
                + "'; "
                + cure(lighter.unit(), List.copyOf(flowsheet.columns().keySet())));
      } else if (!other.products().contains(lighter.product())) {
        add(
            place,
            "'"
                + lighter.unit()
                + "' has no product '"
                + lighter.product()
                + "'; "
                + cure(lighter.product(), other.products()));
      } else if (isEmptyDraw(lighter)
          || other.sideDraws().stream()
              .anyMatch(draw -> draw.isHeavyLiquid() && draw.name().equals(lighter.product()))) {
        add(place, lighter + " is no oil that flows; name another product");
      }
    }
  }

  private void checkWaysIn() {
    units.forEach(unit -> arriving.put(unit, new BitSet()));
    BitSet fixed = new BitSet();
    for (int round = 0; round < units.size(); round++) {
      for (int u = 0; u < units.size(); u++) {
        for (Feed feed : flowsheet.feeds(units.get(u))) {
          BitSet here = arrivingAt(units.get(u));
          IntStream.of(Vectors.positiveIndices(feed.flows())).forEach(here::set);
          feed.source().ifPresent(source -> here.or(arrivingAt(source.unit())));
          if (feed.isFixed()
              || feed.source()
                  .filter(source -> fixed.get(units.indexOf(source.unit())))
                  .isPresent()) {
            fixed.set(u);
          }
        }
      }
    }
    for (String unit : units) {
      if (arrivingAt(unit).isEmpty() || fixed.isEmpty()) {
        add(
            place(unit) + ".feeds",
            "no feed of a given flow leads to this unit; add one here or upstream");
      } else {
        checkComponents(unit);
      }
    }
  }

  private BitSet arrivingAt(String unit) {
    return Objects.requireNonNull(arriving.get(unit));
  }

  /** A column is put to its own rules again, on a feed of all that can get there. */
  private void checkComponents(String unit) {
    double[] flows = new double[flowsheet.fluid().size()];
    arrivingAt(unit).stream().forEach(i -> flows[i] = 1);
    Column.Builder fed =
        flowsheet.columns().containsKey(unit)
            ? flowsheet.column(unit).toBuilder()
            : Column.builder(flowsheet.fluid(), 2).pressure(1).part(true);
    try {
      fed.feeds(
              flowsheet.feeds(unit).stream()
                  .map(feed -> Feed.atVaporFraction(feed.stage(), flows, 0))
                  .toList())
          .build();
    } catch (InvalidColumnException invalid) {
      for (Fault fault : invalid.faults()) {
        add(
            place(unit) + "." + fault.place(),
            fault
                .message()
                .replace(
                    "; name a component that is fed",
                    ", so it has no way in; feed it, as a makeup with 'flow: free' if it is to go round a loop, or name another"));
      }
    }
  }

  private void checkSpecCount(SolvingOrder order, List<String> block) {
    int surplus = order.surplus(block);
    if (surplus == 0) {
      return;
    }
    List<String> needs = new ArrayList<>();
    int needed = 0;
    String worst = block.get(0);
    for (String unit : block) {
      List<String> freedoms = order.freedoms(unit);
      needed += freedoms.size();
      if (!freedoms.isEmpty()) {
        needs.add("in " + unit + " one for " + String.join(" and one for ", freedoms));
      }
      worst =
          surplus * order.surplus(List.of(unit)) > surplus * order.surplus(List.of(worst))
              ? unit
              : worst;
    }
    boolean one = block.size() == 1;
    add(
        place(worst) + (flowsheet.columns().containsKey(worst) ? ".specs" : ""),
        String.join(" and ", block)
            + (one ? " takes " : " are solved together, and take ")
            + needed
            + (needed == 1 ? " spec" : " specs")
            + (needs.isEmpty() ? "" : " (" + String.join("; ", needs) + ")")
            + (one ? " but has " : " but have ")
            + (needed + surplus)
            + "; "
            + (surplus < 0 ? "add " : "remove ")
            + Math.abs(surplus));
  }

  private void checkLoop(SolvingOrder order, List<String> block) {
    boolean open = false;
    for (String unit : block) {
      List<Feed> feeds = flowsheet.feeds(unit);
      for (int k = 0; k < feeds.size() && !order.isLoneColumn(block); k++) {
        if (flowsheet.columns().containsKey(unit)
            && needsLoneColumn(feeds.get(k), flowsheet.column(unit).stages())) {
          add(
              place(unit) + ".feeds[" + k + "].placement",
              "in a loop only a feed of given flow can be split, and not past an end; use on-stage");
        }
      }
      for (String product : flowsheet.products(unit)) {
        open |= returningShare(block, new Feed.Source(unit, product)) < 1 - 1e-12;
      }
    }
    if (!open) {
      add(
          place(block.get(0)),
          "every product of "
              + String.join(" and ", block)
              + " is fed back, so nothing has a way out; leave one as a product, or return only a 'share' of it");
    }
  }

  private double returningShare(List<String> block, Feed.Source product) {
    return block.stream()
        .flatMap(unit -> flowsheet.feeds(unit).stream())
        .filter(feed -> feed.source().equals(Optional.of(product)))
        .mapToDouble(Feed::share)
        .sum();
  }

  private String place(String unit) {
    return (flowsheet.columns().containsKey(unit) ? "columns." : "decanters.") + unit;
  }

  private void add(String place, String message) {
    faults.add(new Fault(place, message));
  }

  /**
   * Whether a feed is split where only a column on its own can have it so: as a link or a makeup,
   * or past an end.
   */
  public static boolean needsLoneColumn(Feed feed, int stages) {
    return (feed.isAboveStage() && (!feed.isFixed() || feed.stage() == 1))
        || (feed.isBelowStage() && (!feed.isFixed() || feed.stage() == stages));
  }
}
