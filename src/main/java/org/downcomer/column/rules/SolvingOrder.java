package org.downcomer.column.rules;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.Spec;

/**
 * Sorts a flowsheet's units into blocks that are solved one after another. A block is what a
 * recycle of matter or heat joins. A unit with specs to spare also joins those upstream that lack
 * some.
 */
public final class SolvingOrder {
  /** The names of each block's units. No block needs a later one. */
  public final List<List<String>> blocks = new ArrayList<>();

  private final Flowsheet flowsheet;
  private final List<String> units;

  /** Whether the first unit acts on the second, directly or through others. */
  private final boolean[][] reaches;

  public SolvingOrder(Flowsheet flowsheet) {
    this.flowsheet = flowsheet;
    units = flowsheet.units();
    reaches = new boolean[units.size()][units.size()];
    for (int to = 0; to < units.size(); to++) {
      for (String source : sourcesOf(units.get(to))) {
        reaches[units.indexOf(source)][to] = true;
      }
    }
    close();
    for (int round = 0; round < units.size() && joinSpareSpecs(); round++) {
      close();
    }
    int[] upstream = new int[units.size()];
    for (int unit = 0; unit < units.size(); unit++) {
      for (int other = 0; other < units.size(); other++) {
        upstream[unit] += reaches[other][unit] || other == unit ? 1 : 0;
      }
    }
    for (int count = 1; count <= units.size(); count++) {
      for (int unit = 0; unit < units.size(); unit++) {
        if (upstream[unit] == count && blockOf(unit).get(0).equals(units.get(unit))) {
          blocks.add(blockOf(unit));
        }
      }
    }
  }

  private List<String> sourcesOf(String unit) {
    List<String> sources = new ArrayList<>();
    for (Feed feed : flowsheet.feeds(unit)) {
      feed.source().ifPresent(source -> sources.add(source.unit()));
    }
    for (Spec spec :
        flowsheet.columns().containsKey(unit) ? flowsheet.column(unit).specs() : List.<Spec>of()) {
      if (!spec.otherUnit().isEmpty()) {
        sources.add(spec.otherUnit());
      }
    }
    return sources;
  }

  /** Warshall's closure. */
  private void close() {
    for (int via = 0; via < units.size(); via++) {
      for (int from = 0; from < units.size(); from++) {
        for (int to = 0; reaches[from][via] && to < units.size(); to++) {
          reaches[from][to] |= reaches[via][to];
        }
      }
    }
  }

  /** Makes a block with specs to spare act on the nearest one upstream that lacks some. */
  private boolean joinSpareSpecs() {
    for (int unit = 0; unit < units.size(); unit++) {
      int nearest = -1;
      for (int other = 0; surplus(blockOf(unit)) > 0 && other < units.size(); other++) {
        if (reaches[other][unit]
            && surplus(blockOf(other)) < 0
            && (nearest < 0 || reaches[nearest][other])) {
          nearest = other;
        }
      }
      if (nearest >= 0) {
        reaches[unit][nearest] = true;
        return true;
      }
    }
    return false;
  }

  private List<String> blockOf(int unit) {
    List<String> block = new ArrayList<>();
    for (int other = 0; other < units.size(); other++) {
      if (other == unit || (reaches[unit][other] && reaches[other][unit])) {
        block.add(units.get(other));
      }
    }
    return block;
  }

  /** The specs of some units, less the number that they take. */
  int surplus(List<String> block) {
    int surplus = 0;
    for (String unit : block) {
      surplus += flowsheet.columns().containsKey(unit) ? flowsheet.column(unit).specs().size() : 0;
      surplus -= freedoms(unit).size();
    }
    return surplus;
  }

  /** What takes a spec each in a unit, in words. */
  List<String> freedoms(String unit) {
    List<String> freedoms =
        flowsheet.columns().containsKey(unit)
            ? ColumnRules.freedoms(flowsheet.column(unit))
            : new ArrayList<>();
    for (Feed feed : flowsheet.feeds(unit)) {
      if (feed.hasFreeFlow()) {
        freedoms.add("the makeup");
      } else if (feed.hasFreeTemperature()) {
        freedoms.add("the free temperature");
      }
    }
    return freedoms;
  }

  /**
   * Whether a block is one column that the solver of single columns can take, once its feeds are
   * known.
   */
  public boolean isLoneColumn(List<String> block) {
    String unit = block.get(0);
    int index = units.indexOf(unit);
    return block.size() == 1
        && flowsheet.columns().containsKey(unit)
        && !reaches[index][index]
        && flowsheet.feeds(unit).stream()
            .noneMatch(feed -> feed.hasFreeFlow() || feed.hasFreeTemperature());
  }

  /** Directly or through others. */
  public boolean actsOn(String unit, String other) {
    return reaches[units.indexOf(unit)][units.indexOf(other)];
  }
}
