package org.downcomer.input.column;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.input.yaml.YamlEdit;
import org.downcomer.remedy.FlowsheetRemedy;
import org.downcomer.remedy.Remedy;
import org.downcomer.units.Figures;
import org.downcomer.units.Quantity;
import org.downcomer.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Writes a remedy as the user's own file, with only the values changed that differ. */
public final class RemedyText {
  private static final int DIGITS = 8;

  private final Node root;
  private final YamlEdit edit;
  private final Column before;
  private final Column after;

  /** The path of the column's map, with a dot. */
  private final String prefix;

  private final IntUnaryOperator stageOf;

  private RemedyText(
      Node root,
      YamlEdit edit,
      String path,
      Column before,
      Column after,
      IntUnaryOperator stageOf) {
    this.root = root;
    this.edit = edit;
    prefix = path + ".";
    this.before = before;
    this.after = after;
    this.stageOf = stageOf;
  }

  public static String of(CaseFile file, Column failed, Remedy remedy) {
    YamlEdit edit = new YamlEdit(file.source(), file.root());
    RemedyText writer =
        new RemedyText(file.root(), edit, "column", failed, remedy.column(), remedy::stageOf);
    writer.feedPressures();
    writer.write();
    return edit.text();
  }

  /** What a shorthand has made may not be there to change, so the caller reads the text back. */
  public static String of(
      CaseFile file, FlowsheetCase failed, FlowsheetRemedy remedy, UnitSystem units) {
    YamlEdit edit = new YamlEdit(file.source(), file.root());
    FeedEdits feeds = new FeedEdits(edit, failed, units);
    failed
        .flowsheet()
        .columns()
        .forEach(
            (name, column) ->
                new RemedyText(
                        file.root(),
                        edit,
                        failed.place(name).unit().path(),
                        column,
                        remedy.flowsheet().column(name),
                        stage -> remedy.stageOf(name, stage))
                    .write());
    failed
        .flowsheet()
        .decanters()
        .forEach(
            (name, drum) -> {
              double temperature = remedy.flowsheet().decanter(name).temperature();
              if (temperature != drum.temperature()) {
                change(edit, failed.place(name).unit().get("temperature"), old -> temperature);
              }
            });
    failed.flowsheet().units().forEach(unit -> feeds.write(unit, remedy.flowsheet().feeds(unit)));
    return edit.text();
  }

  private void write() {
    shell();
    streams();
    specs();
    if (after.stages() != before.stages()) {
      stages();
    }
  }

  private @Nullable Node find(String path) {
    return new NodePath(path).find(root);
  }

  /** The path of each item of one of the column's lists, where a lone value is a list of one. */
  private List<String> items(String key) {
    Node list = find(prefix + key);
    if (list == null || list.kind() != Node.Kind.LIST) {
      return list == null || list.isEmpty() ? List.of() : List.of(prefix + key);
    }
    return IntStream.range(0, list.children().size())
        .mapToObj(k -> prefix + key + "[" + k + "]")
        .toList();
  }

  /** Changes the quantity at a path, if there is one, in the unit that it is written in. */
  private void change(String path, DoubleUnaryOperator inSi) {
    change(edit, path, find(path), inSi);
  }

  /** The same for a quantity that may be a difference, whose unit has no offset. */
  private void change(String path, DoubleUnaryOperator inSi, boolean difference) {
    Node node = find(path);
    if (difference && node != null) {
      edit.set(
          path,
          Quantity.parse(node.text()).unit().difference().write(inSi.applyAsDouble(0), DIGITS + 4));
    } else {
      change(path, inSi);
    }
  }

  static void change(YamlEdit edit, Field field, DoubleUnaryOperator inSi) {
    change(edit, field.path(), field.node(), inSi);
  }

  private static void change(
      YamlEdit edit, String path, @Nullable Node node, DoubleUnaryOperator inSi) {
    if (node != null && !node.text().isEmpty()) {
      Quantity old = Quantity.parse(node.text());
      edit.set(path, old.unit().write(inSi.applyAsDouble(old.si()), DIGITS + 4));
    }
  }

  private void shell() {
    if (after.condenser() != before.condenser()) {
      edit.set(prefix + "condenser", Node.plain(after.condenser().name()));
      if (find(prefix + "subcooling") != null) {
        edit.set(prefix + "subcooling", "0 K");
      }
      if (find(prefix + "subcooled-to") != null) {
        edit.replaceEntry(
            prefix.substring(0, prefix.length() - 1),
            Objects.requireNonNull(find(prefix.substring(0, prefix.length() - 1)))
                .indexOf("subcooled-to"),
            "subcooling",
            "0 K");
      }
    }
    if (after.subcooledTo().isPresent() && !after.subcooledTo().equals(before.subcooledTo())) {
      change(prefix + "subcooled-to", old -> after.subcooledTo().orElseThrow());
    }
    for (int stage = 1;
        after.stages() == before.stages()
            && stage <= after.stages()
            && find(prefix + "murphree") != null;
        stage++) {
      if (after.efficiency(stage) != before.efficiency(stage)) {
        edit.append(
            prefix + "murphree", "{stage: " + stage + ", value: " + after.efficiency(stage) + "}");
      }
    }
    double shift = after.pressure(1) - before.pressure(1);
    for (String part :
        shift == 0 ? List.<String>of() : List.of("", ".condenser", ".top", ".bottom")) {
      change(prefix + "pressure" + part, pressure -> pressure + shift);
    }
  }

  private void feedPressures() {
    for (int k = 0; k < items("feeds").size() && after.stages() == before.stages(); k++) {
      OptionalDouble pressure = after.feeds().get(k).pressure();
      if (!pressure.equals(before.feeds().get(k).pressure())) {
        change(items("feeds").get(k) + ".pressure", old -> pressure.orElseThrow());
      }
    }
  }

  private void streams() {
    for (int k = 0; k < items("side-draws").size(); k++) {
      OptionalDouble ratio = after.sideDraws().get(k).ratio();
      if (!ratio.equals(before.sideDraws().get(k).ratio())) {
        change(items("side-draws").get(k) + ".ratio", old -> ratio.orElseThrow());
      }
      OptionalDouble flow = after.sideDraws().get(k).flow();
      if (!flow.equals(before.sideDraws().get(k).flow())) {
        change(items("side-draws").get(k) + ".flow", old -> flow.orElseThrow());
      }
    }
    for (int k = 0; k < before.pumparounds().size(); k++) {
      double flow = after.pumparounds().get(k).flow();
      if (flow != before.pumparounds().get(k).flow()) {
        change(items("pumparounds").get(k) + ".flow", old -> flow);
      }
      OptionalDouble duty = after.pumparounds().get(k).duty();
      if (!duty.equals(before.pumparounds().get(k).duty())) {
        change(items("pumparounds").get(k) + ".duty", old -> duty.orElseThrow());
      }
    }
    for (String heater : items("heaters")) {
      int stage = stageAt(heater + ".stage");
      double factor = after.heaterDuty(stageOf.applyAsInt(stage)) / before.heaterDuty(stage);
      if (Math.abs(factor - 1) > 1e-9) {
        change(heater + ".duty", duty -> factor * duty);
      }
    }
  }

  private void specs() {
    int count = 0;
    for (String item : items("specs")) {
      Node map = Objects.requireNonNull(find(item));
      for (int k = 0; k < map.keys().size(); k++) {
        Spec given = before.specs().get(count);
        Spec wanted = after.specs().get(count++);
        String path = item + "." + map.keys().get(k).plain();
        if (wanted.kind() != given.kind() || wanted.basis() != given.basis()) {
          edit.replaceEntry(
              item,
              k,
              Node.plain(wanted.kind().name()),
              Figures.significant(wanted.value(), DIGITS));
        } else {
          if (wanted.value() != given.value()) {
            change(
                map.children().get(k).kind() == Node.Kind.MAP ? path + ".value" : path,
                old ->
                    wanted.kind() == Spec.Kind.CONDENSER_DUTY
                        ? Math.copySign(wanted.value(), old)
                        : wanted.value(),
                wanted.kind() == Spec.Kind.GAP || wanted.kind() == Spec.Kind.REID_VAPOR_PRESSURE);
          }
          move(path + ".stage", 0);
        }
      }
    }
  }

  private void stages() {
    edit.set(prefix + "stages", Integer.toString(after.stages()));
    for (String list :
        List.of("feeds", "side-draws", "heaters", "pumparounds", "murphree", "internals")) {
      for (String item : items(list)) {
        move(item + ".stage", 0);
        if (!list.equals("feeds")) {
          move(item + ".from", list.equals("internals") ? -1 : 0);
        }
        // A section reaches to where the next one now begins.
        move(item + ".to", list.equals("murphree") || list.equals("internals") ? 1 : 0);
      }
    }
  }

  private void move(String path, int beyond) {
    Node node = find(path);
    if (node != null
        && after.stages() != before.stages()
        && !List.of("top", "bottom").contains(Node.plain(node.text()))) {
      int stage = stageAt(path);
      edit.set(
          path,
          Integer.toString(
              stage == before.stages()
                  ? after.stages()
                  : stage + beyond < 1 ? stage : stageOf.applyAsInt(stage + beyond) - beyond));
    }
  }

  private int stageAt(String path) {
    String text = Node.plain(Objects.requireNonNull(find(path)).text());
    return text.equals("top")
        ? 1
        : text.equals("bottom") ? before.stages() : (int) Quantity.parse(text).si();
  }
}
