package org.downcomer.column.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.InvalidColumnException.Fault;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.internal.Water;
import org.downcomer.numerics.Vectors;

/** Finds what is wrong in how a column's parts fit together, without any thermodynamics. */
public final class ColumnRules {
  private final Column column;
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> products = new ArrayList<>();
  private final boolean[] fed;

  private ColumnRules(Column column) {
    this.column = column;
    fed = new boolean[column.fluid().size()];
    for (Feed feed : column.feeds()) {
      // What comes from another unit is for the flowsheet's rules to judge.
      if (feed.source().isPresent()) {
        Arrays.fill(fed, true);
      }
    }
  }

  public static List<Fault> faults(Column column, List<Integer> heaterStages) {
    ColumnRules rules = new ColumnRules(column);
    rules.checkShell();
    rules.checkFeeds();
    rules.checkDraws();
    rules.checkHeaters(heaterStages);
    rules.checkPumparounds();
    rules.checkSpecCount();
    for (int k = 0; k < column.specs().size(); k++) {
      rules.checkSpec("specs[" + k + "]", column.specs().get(k));
    }
    return rules.faults;
  }

  private void checkShell() {
    if (column.condenser() != Condenser.NONE && column.stages() < 2) {
      add("stages", "a column with a condenser needs at least 2 stages");
    }
    if (column.pressure(1) == 0) {
      add("pressure", "the column needs a pressure");
    }
    if ((column.subcooling() > 0 || column.subcooledTo().isPresent())
        && column.condenser() != Condenser.TOTAL) {
      add(
          column.subcooling() > 0 ? "subcooling" : "subcooled-to",
          "only a total condenser can subcool; make it total or drop the subcooling");
    }
    if (column.reboiler().isTotal() && column.stages() < 2) {
      add("stages", "a column with a total reboiler needs at least 2 stages");
    }
  }

  private void checkFeeds() {
    if (column.feeds().isEmpty()) {
      add("feeds", "the column needs at least one feed");
    }
    for (int k = 0; k < column.feeds().size(); k++) {
      Feed feed = column.feeds().get(k);
      String place = "feeds[" + k + "]";
      checkStage(place + ".stage", feed.stage());
      if (feed.hasFreeTemperature() && (feed.isAboveStage() || feed.isBelowStage())) {
        add(place + ".placement", "a feed of free temperature enters whole; use on-stage");
      }
      if ((!feed.isFixed() || feed.hasFreeTemperature()) && !column.isPart()) {
        add(
            place,
            "a makeup, a free temperature or a feed from another unit needs a flowsheet; make this column a part of one");
      }
      double[] flows = feed.source().isPresent() ? new double[fed.length] : feed.flows();
      if (flows.length != fed.length) {
        add(place, "the feed has " + flows.length + " flows for " + fed.length + " components");
        continue;
      }
      for (int i = 0; i < fed.length; i++) {
        Component component = column.fluid().components().get(i);
        if (flows[i] > 0 && !fed[i] && component.heatCapacity().isEmpty()) {
          add(place, "energy balances need a heat capacity: give '" + component + "' a cp");
        }
        fed[i] |= flows[i] > 0;
      }
      if (feed.isBelowStage()
          && feed.stage() == column.stages()
          && column.reboiler() == Reboiler.TOTAL_VAPOR) {
        add(
            place + ".placement",
            "this reboiler has no liquid product for the feed's liquid to join; use on-stage");
      }
      if (feed.isAboveStage() && feed.stage() == 1 && column.condenser() == Condenser.TOTAL) {
        add(
            place + ".placement",
            "a total condenser has no vapor product for this feed's vapor to join; use on-stage");
      }
    }
  }

  private void checkDraws() {
    products.add(Column.DISTILLATE);
    products.add(Column.BOTTOMS);
    if (column.condenser() == Condenser.MIXED) {
      products.add(Column.VAPOR_DISTILLATE);
    }
    for (int k = 0; k < column.sideDraws().size(); k++) {
      SideDraw draw = column.sideDraws().get(k);
      String place = "side-draws[" + k + "]";
      checkStage(place + ".stage", draw.stage());
      checkBasis(place + ".flow", draw.basis());
      if (draw.name().isBlank() || products.contains(draw.name())) {
        add(place + ".name", "give this draw a name of its own; '" + draw.name() + "' will not do");
      }
      products.add(draw.name());
      if (draw.isHeavyLiquid()) {
        checkHeavyDraw(place + ".phase", k);
      }
      if (draw.stage() == column.stages()
          && draw.phase() == PhaseKind.LIQUID
          && column.reboiler() == Reboiler.TOTAL_VAPOR) {
        add(place + ".stage", "this reboiler leaves no liquid; draw from the stage above");
      }
      if (draw.isHeavyLiquid()
          && draw.stage() == column.stages()
          && column.reboiler() == Reboiler.TOTAL) {
        add(
            place + ".stage",
            "a total reboiler parts nothing; draw the heavy liquid from the stage above");
      }
      if (draw.stage() == 1
          && draw.phase() == PhaseKind.VAPOR
          && column.condenser() == Condenser.TOTAL) {
        add(place + ".phase", "a total condenser has no vapor to draw; use a mixed condenser");
      }
    }
  }

  private void checkHeavyDraw(String place, int index) {
    int stage = column.sideDraws().get(index).stage();
    if (column.fluid().holdsOneLiquid()) {
      add(place, "this fluid holds its liquid together; allow it two liquids, or drop this draw");
    }
    for (SideDraw earlier : column.sideDraws().subList(0, index)) {
      if (earlier.isHeavyLiquid() && earlier.stage() == stage) {
        add(place, "'" + earlier.name() + "' already takes this stage's heavy liquid; keep one");
      }
    }
    for (Pumparound loop : column.pumparounds()) {
      if (loop.from() == stage) {
        add(place, "a pumparound leaves this stage too; draw it from the stage below");
      }
    }
  }

  private void checkHeaters(List<Integer> stages) {
    for (int k = 0; k < stages.size(); k++) {
      String place = "heaters[" + k + "].stage";
      int stage = stages.get(k);
      checkStage(place, stage);
      if (stage == 1 && column.condenser() != Condenser.NONE) {
        add(place, "stage 1 is the condenser; fix its duty with a condenser-duty spec");
      } else if (stage == column.stages() && column.reboiler() != Reboiler.NONE) {
        add(place, "stage " + stage + " is the reboiler; fix its duty with a reboiler-duty spec");
      }
    }
  }

  private void checkPumparounds() {
    for (int k = 0; k < column.pumparounds().size(); k++) {
      Pumparound loop = column.pumparounds().get(k);
      String place = "pumparounds[" + k + "]";
      checkStage(place + ".from", loop.from());
      checkStage(place + ".to", loop.to());
      checkBasis(place + ".flow", loop.basis());
      if (loop.from() == column.stages() && column.reboiler() == Reboiler.TOTAL_VAPOR) {
        add(place + ".from", "this reboiler leaves no liquid; draw from the stage above");
      } else if (loop.from() == loop.to()) {
        add(place + ".to", "a pumparound returns to another stage; for one stage use a heater");
      } else if (column.condenser() != Condenser.NONE && Math.min(loop.from(), loop.to()) == 1) {
        add(place, "a pumparound cannot use the condenser; take stages from 2 down");
      }
    }
  }

  /** What takes a spec each, in words. */
  public static List<String> freedoms(Column column) {
    List<String> freedoms = new ArrayList<>();
    if (column.condenser() != Condenser.NONE) {
      freedoms.add("the condenser");
    }
    if (column.condenser() == Condenser.MIXED) {
      freedoms.add("its split into liquid and vapor");
    }
    if (column.reboiler() != Reboiler.NONE) {
      freedoms.add("the reboiler");
    }
    for (SideDraw draw : column.sideDraws()) {
      if (draw.isFree()) {
        freedoms.add("the flow of '" + draw.name() + "'");
      }
    }
    return freedoms;
  }

  private void checkSpecCount() {
    List<String> freedoms = freedoms(column);
    int given = column.specs().size();
    if (given != freedoms.size() && !column.isPart()) {
      String need =
          freedoms.isEmpty()
              ? "a column without condenser or reboiler takes no spec"
              : "this column takes one spec for " + String.join(" and one for ", freedoms);
      String cure = given < freedoms.size() ? "add " : "remove ";
      add("specs", need + ", but has " + given + "; " + cure + Math.abs(given - freedoms.size()));
    }
  }

  private void checkSpec(String place, Spec spec) {
    checkBasis(place, spec.basis());
    if (spec.isOilTest()
        && !column.feeds().isEmpty()
        && IntStream.range(0, fed.length)
                .filter(i -> fed[i] && !Water.is(column.fluid().components().get(i)))
                .count()
            < 2) {
      add(
          place,
          "this test needs an oil of at least two components beside water; choose another spec");
    }
    switch (spec.kind()) {
      case CONDENSER_DUTY -> {
        if (column.condenser() == Condenser.NONE) {
          add(place, "the column has no condenser; add one or choose another spec");
        }
      }
      case REBOILER_DUTY, SHARED_DUTY -> {
        if (spec.kind() == Spec.Kind.SHARED_DUTY && !column.isPart()) {
          add(place, "heat from another column needs a flowsheet; make this column a part of one");
        }
        if (column.reboiler() == Reboiler.NONE) {
          add(place, "the column has no reboiler; add one or choose another spec");
        }
      }
      case DISTILLATE_VAPOR_FRACTION -> {
        if (column.condenser() != Condenser.MIXED) {
          add(place, "only a mixed condenser has two distillates; choose it or another spec");
        }
      }
      case TEMPERATURE -> {
        checkStage(place + ".stage", spec.stage());
        if (spec.stage() == 1 && column.subcooledTo().isPresent()) {
          add(place + ".stage", "subcooled-to already sets this temperature; choose another stage");
        }
      }
      case DRAW_RATIO -> {
        checkProduct(place, spec);
        if (products.indexOf(spec.product()) < products.size() - column.sideDraws().size()) {
          add(place + ".product", "only a side draw has a draw ratio");
        }
      }
      case PRODUCT_RATE, TBP_POINT, D86_POINT, REID_VAPOR_PRESSURE -> checkProduct(place, spec);
      case GAP -> checkGap(place, spec);
      case OVERFLASH -> checkOverflash(place, spec.stage());
      case FRACTION, RECOVERY, COMPONENT_RATIO -> {
        checkProduct(place, spec);
        checkComponents(place, spec);
      }
      default -> {}
    }
  }

  private void checkGap(String place, Spec spec) {
    checkProduct(place, spec);
    String lighter = spec.lighter().orElseThrow().product();
    if (!spec.otherUnit().isEmpty()) {
      if (!column.isPart()) {
        add(
            place + ".lighter",
            "a product of another column needs a flowsheet; make this column a part of one");
      }
    } else if (lighter.equals(spec.product())) {
      add(place + ".lighter", "a gap lies between two products; name the one above");
    } else {
      checkProduct(place + ".lighter", lighter);
    }
  }

  private void checkOverflash(String place, int stage) {
    List<Feed> there = column.feeds().stream().filter(feed -> feed.stage() == stage).toList();
    if (stage < 2
        || there.stream().anyMatch(Feed::hasFreeFlow)
        || there.stream()
            .noneMatch(
                feed ->
                    feed.source().isPresent()
                        || (feed.flows().length == fed.length
                            && Vectors.sum(PerMole.dry(column.fluid(), feed.flows())) > 0))) {
      add(
          place + ".stage",
          "an overflash runs down to a feed of oil, of given flow and below the top; name that feed's stage");
    }
  }

  private void checkProduct(String place, Spec spec) {
    checkProduct(place + ".product", spec.product());
  }

  private void checkProduct(String place, String name) {
    if (!products.contains(name)) {
      add(place, "there is no product '" + name + "'; use one of " + products);
    }
    for (SideDraw draw : column.sideDraws()) {
      if (draw.name().equals(name) && draw.isHeavyLiquid()) {
        add(place, "'" + draw.name() + "' is whatever settles out; specify another product");
      } else if (draw.name().equals(name) && draw.flow().orElse(1) == 0) {
        add(place, "'" + draw.name() + "' has no flow; give it one or leave it free");
      }
    }
  }

  private void checkComponents(String place, Spec spec) {
    Set<Integer> group = fedGroup(place + ".component", spec.components());
    int fedCount = 0;
    for (boolean isFed : fed) {
      fedCount += isFed ? 1 : 0;
    }
    if (spec.kind() == Spec.Kind.FRACTION && fedCount > 0 && group.size() == fedCount) {
      add(place + ".component", "no other component is fed, so this fraction is always 1");
    }
    if (spec.kind() == Spec.Kind.COMPONENT_RATIO
        && fedGroup(place + ".over", spec.over()).equals(group)
        && !group.isEmpty()) {
      add(place + ".over", "this ratio is always 1; name different components");
    }
  }

  /** The positions of those named components that some feed holds. */
  private Set<Integer> fedGroup(String place, List<String> names) {
    Set<Integer> group = new HashSet<>();
    for (String name : names) {
      try {
        int index = column.fluid().indexOf(name);
        if (fed[index]) {
          group.add(index);
        }
      } catch (IllegalArgumentException unknown) {
        add(place, String.valueOf(unknown.getMessage()));
        return group;
      }
    }
    if (group.isEmpty() && !column.feeds().isEmpty()) {
      add(place, "no feed holds any of " + names + "; name a component that is fed");
    }
    return group;
  }

  private void checkBasis(String place, Basis basis) {
    for (int i = 0; basis == Basis.MASS && i < fed.length; i++) {
      Component component = column.fluid().components().get(i);
      if (fed[i] && component.molarMass().isEmpty()) {
        add(place, "a value by mass needs molar masses: give '" + component + "' a molar-mass");
      }
    }
  }

  private void checkStage(String place, int stage) {
    if (stage < 1 || stage > column.stages()) {
      add(place, "there is no stage " + stage + "; choose one from 1 to " + column.stages());
    }
  }

  private void add(String place, String message) {
    faults.add(new Fault(place, message));
  }
}
