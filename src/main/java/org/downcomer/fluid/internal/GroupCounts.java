package org.downcomer.fluid.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.downcomer.fluid.Component;

/** The databank's division of its components into functional groups. */
public final class GroupCounts {
  private static final DataFile TABLE = new DataFile("groups.txt");
  private static final List<String> METHODS = List.of("unifac", "dortmund", "psrk", "ppr78");

  private GroupCounts() {}

  /** The count of each group by one method; empty if the component has no assignment. */
  public static Map<String, Double> of(Component component, String method) {
    Map<String, Double> groups = new LinkedHashMap<>();
    String[] row = component.cas().isPresent() ? TABLE.row(component.cas().get()) : null;
    String cell = row == null ? "" : row[2 + METHODS.indexOf(method)];
    for (String group : cell.isEmpty() ? new String[0] : cell.split(" ", -1)) {
      String[] parts = group.split(":", -1);
      groups.put(parts[0], Double.valueOf(parts[1]));
    }
    return groups;
  }
}
