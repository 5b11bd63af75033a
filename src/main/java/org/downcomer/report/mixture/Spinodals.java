package org.downcomer.report.mixture;

import java.util.List;
import org.downcomer.critical.Spinodal;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Json;

/** Writes and draws spinodals, for the two commands that give them. */
public final class Spinodals {
  public static final String INCOMPLETE =
      "a branch of the spinodal could not be followed, so a critical point may be missing";

  private Spinodals() {}

  /** Adds the keys of a state to an open object. */
  static Json state(Json json, double temperature, double pressure, double volume) {
    json.put("temperature_K", temperature).put("pressure_Pa", pressure);
    return json.put("molar_volume_m3_mol", volume);
  }

  /** Adds the keys of a spinodal to an open object. */
  public static Json write(Json json, Spinodal spinodal) {
    json.put("complete", spinodal.isComplete()).array("branches");
    for (List<Spinodal.Point> branch : spinodal.branches()) {
      json.array();
      for (Spinodal.Point point : branch) {
        state(json.object(), point.temperature(), point.pressure(), point.molarVolume()).end();
      }
      json.end();
    }
    return json.end();
  }

  /** Draws in T and P, with gaps where the pressure is far outside the range that is shown. */
  public static void draw(Chart chart, String name, Spinodal spinodal, double highestPressure) {
    for (List<Spinodal.Point> branch : spinodal.branches()) {
      double[] temperatures = new double[branch.size()];
      double[] pressures = new double[branch.size()];
      for (int k = 0; k < pressures.length; k++) {
        boolean near = Math.abs(branch.get(k).pressure()) < 3 * highestPressure;
        temperatures[k] = near ? branch.get(k).temperature() : Double.NaN;
        pressures[k] = near ? branch.get(k).pressure() : Double.NaN;
      }
      chart.dashed(name, temperatures, pressures);
    }
  }
}
