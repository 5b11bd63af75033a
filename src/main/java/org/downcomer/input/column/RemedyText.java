package org.downcomer.input.column;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.downcomer.column.Column;
import org.downcomer.column.Spec;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.input.yaml.YamlEdit;
import org.downcomer.remedy.Remedy;
import org.downcomer.units.Figures;
import org.downcomer.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Writes a remedy as the user's own file, with only the values changed that differ. */
public final class RemedyText {
  private static final int DIGITS = 8;

  private final Node root;
  private final YamlEdit edit;
  private final Column before;
  private final Column after;
  private final Remedy remedy;

  private RemedyText(CaseFile file, Column before, Remedy remedy) {
    root = file.root();
    edit = new YamlEdit(file.source(), root);
    this.before = before;
    this.remedy = remedy;
    after = remedy.column();
  }

  public static String of(CaseFile file, Column failed, Remedy remedy) {
    RemedyText writer = new RemedyText(file, failed, remedy);
    writer.shell();
    writer.streams();
    writer.specs();
    if (writer.after.stages() != failed.stages()) {
      writer.stages();
    }
    return writer.edit.text();
  }

  private @Nullable Node find(String path) {
    return new NodePath(path).find(root);
  }

  /** The path of each item of one of the column's lists, where a lone value is a list of one. */
  private List<String> items(String key) {
    Node list = find("column." + key);
    if (list == null || list.kind() != Node.Kind.LIST) {
      return list == null || list.isEmpty() ? List.of() : List.of("column." + key);
    }
    return IntStream.range(0, list.children().size())
        .mapToObj(k -> "column." + key + "[" + k + "]")
        .toList();
  }

  /** Changes the quantity at a path, if there is one, in the unit that it is written in. */
  private void change(String path, DoubleUnaryOperator inSi) {
    Node node = find(path);
    if (node != null && !node.text().isEmpty()) {
      Quantity old = Quantity.parse(node.text());
      String figure =
          Figures.significant(old.unit().fromSi(inSi.applyAsDouble(old.si())), DIGITS + 4);
      edit.set(path, figure + (old.unit().symbol().isEmpty() ? "" : " " + old.unit().symbol()));
    }
  }

  private void shell() {
    if (after.condenser() != before.condenser()) {
      edit.set("column.condenser", Node.plain(after.condenser().name()));
      if (find("column.subcooling") != null) {
        edit.set("column.subcooling", "0 K");
      }
    }
    double shift = after.pressure(1) - before.pressure(1);
    for (String part :
        shift == 0 ? List.<String>of() : List.of("", ".condenser", ".top", ".bottom")) {
      change("column.pressure" + part, pressure -> pressure + shift);
    }
  }

  private void streams() {
    for (int k = 0; k < before.feeds().size() && after.stages() == before.stages(); k++) {
      OptionalDouble pressure = after.feeds().get(k).pressure();
      if (!pressure.equals(before.feeds().get(k).pressure())) {
        change(items("feeds").get(k) + ".pressure", old -> pressure.orElseThrow());
      }
    }
    for (int k = 0; k < before.sideDraws().size(); k++) {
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
    }
    for (String heater : items("heaters")) {
      int stage = stageAt(heater + ".stage");
      double factor = after.heaterDuty(remedy.stageOf(stage)) / before.heaterDuty(stage);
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
                old -> Math.copySign(wanted.value(), old));
          }
          move(path + ".stage", 0);
        }
      }
    }
  }

  private void stages() {
    edit.set("column.stages", Integer.toString(after.stages()));
    for (String list : List.of("feeds", "side-draws", "heaters", "pumparounds", "murphree")) {
      for (String item : items(list)) {
        move(item + ".stage", 0);
        move(item + ".from", 0);
        // A section reaches to where the next one now begins.
        move(item + ".to", list.equals("murphree") ? 1 : 0);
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
              stage == before.stages() ? after.stages() : remedy.stageOf(stage + beyond) - beyond));
    }
  }

  private int stageAt(String path) {
    String text = Node.plain(Objects.requireNonNull(find(path)).text());
    return text.equals("top")
        ? 1
        : text.equals("bottom") ? before.stages() : (int) Quantity.parse(text).si();
  }
}
