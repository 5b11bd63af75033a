package org.downcomer.diagram.tangent;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.downcomer.diagram.tangent.Valley.Point;

/** Joins the crossings of one level on a mesh of quadrilaterals into lines. */
final class MarchingSquares {
  private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

  private MarchingSquares() {}

  /** A closed line repeats its first point. Cells with a corner that is NaN are left out. */
  static List<List<Point>> lines(Point[][] mesh, double level) {
    // A crossing comes out the same from both its cells, so it serves as its own key.
    Map<Point, Point> next = new LinkedHashMap<>();
    Point[] corners = new Point[4];
    for (int i = 0; i + 1 < mesh.length; i++) {
      for (int j = 0; j + 1 < mesh[i].length; j++) {
        double sum = 0;
        for (int k = 0; k < 4; k++) {
          corners[k] = mesh[i + CORNERS[k][0]][j + CORNERS[k][1]];
          sum += corners[k].f();
        }
        if (!Double.isNaN(sum)) {
          cross(corners, level, next);
        }
      }
    }
    Set<Point> reached = new HashSet<>(next.values());
    List<Point> starts = new ArrayList<>(next.keySet());
    starts.sort(Comparator.comparing(reached::contains));
    List<List<Point>> lines = new ArrayList<>();
    for (Point start : starts) {
      if (next.containsKey(start)) {
        List<Point> line = new ArrayList<>();
        for (Point point = start; point != null; point = next.remove(point)) {
          line.add(point);
        }
        lines.add(line);
      }
    }
    return lines;
  }

  /** Links each side on which f rises through the level to the next on which it falls. */
  private static void cross(Point[] corners, double level, Map<Point, Point> next) {
    for (int k = 0; k < 4; k++) {
      if (corners[k].f() < level && corners[(k + 1) % 4].f() >= level) {
        int last = k + 1;
        while (corners[(last + 1) % 4].f() >= level) {
          last++;
        }
        Point entry = between(corners[k], corners[(k + 1) % 4], level);
        Point exit = between(corners[(last + 1) % 4], corners[last % 4], level);
        if (!entry.equals(exit)) {
          next.put(entry, exit);
        }
      }
    }
  }

  private static Point between(Point below, Point above, double level) {
    double share = (above.f() - level) / (above.f() - below.f());
    return new Point(
        above.s1() + share * (below.s1() - above.s1()),
        above.s2() + share * (below.s2() - above.s2()),
        level);
  }
}
