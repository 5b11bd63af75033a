package org.downcomer.input.fluid;

import java.util.List;
import org.downcomer.fluid.activity.GroupTables;
import org.downcomer.input.field.Field;

/** Reads {@code fluid.group-tables}, and each component's groups in their terms. */
final class GroupTablesReader {
  private GroupTablesReader() {}

  /** Takes the item and the name of each component. */
  static GroupTables read(Field tables, List<Field> items, List<String> names) {
    GroupTables.Builder builder = GroupTables.builder();
    for (Field subgroup : tables.keys("subgroups", "pairs").get("subgroups").entries()) {
      subgroup.keys("main", "r", "q");
      tried(
          subgroup,
          () ->
              builder.subgroup(
                  subgroup.key(),
                  subgroup.get("main").text(),
                  subgroup.get("r").number(),
                  subgroup.get("q").number()));
    }
    for (Field pair : tables.get("pairs").items()) {
      List<Field> mains = pair.keys("between", "a", "b", "c").get("between").tuple(2, "[CH2, OH]");
      double[] a = PairReader.kelvins(pair.get("a"));
      double[] b = PairReader.both(pair.get("b"));
      double[] c = PairReader.both(pair.get("c"));
      tried(
          pair,
          () ->
              builder
                  .interaction(mains.get(0).text(), mains.get(1).text(), a[0], b[0], c[0])
                  .interaction(mains.get(1).text(), mains.get(0).text(), a[1], b[1], c[1]));
    }
    for (int i = 0; i < items.size() && tables.sound(); i++) {
      String name = names.get(i);
      Field groups = items.get(i).get("groups");
      if (groups.present()) {
        tried(groups, () -> builder.molecule(name, LiquidDataReader.groups(groups)));
      }
    }
    return builder.build();
  }

  private static void tried(Field field, Runnable adding) {
    try {
      adding.run();
    } catch (IllegalArgumentException refused) {
      if (field.sound()) {
        field.error(refused);
      }
    }
  }
}
