package org.downcomer.input.fluid;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.List;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.fluid.activity.PairParameters;
import org.downcomer.fluid.activity.TemperatureSeries;
import org.downcomer.input.field.Field;
import org.downcomer.units.Dimension;
import org.downcomer.units.Quantity;
import org.downcomer.units.UnitTable;

/** Reads an item of {@code fluid.pairs}: in this format's terms, in Aspen's, or in DECHEMA's. */
public final class PairReader {
  public static final List<String> KEYS =
      List.of("between", "a", "b", "c", "d", "e", "f", "alpha", "energies");

  /** DECHEMA's R in cal/(mol K), which is by the thermochemical calorie. */
  private static final double R_IN_CALORIES = 1.98721;

  /** At 350 K. A larger s is a slip of units, and would overflow. */
  private static final double LARGEST_S = 100;

  private PairReader() {}

  static PairParameters read(Field pair, LiquidModel model, LiquidData first, LiquidData second) {
    TemperatureSeries[] s =
        pair.get("energies").present()
            ? fromEnergies(pair, model, first, second)
            : fromSeries(pair, model);
    if (pair.sound() && !(Math.max(Math.abs(s[0].at(350)), Math.abs(s[1].at(350))) < LARGEST_S)) {
      pair.error("these parameters are far beyond any real pair's; check their order and units");
    }
    if (model != LiquidModel.NRTL) {
      refuse(pair.get("alpha"), "only NRTL has an alpha; remove it");
      return PairParameters.of(s[0], s[1]);
    }
    Field alpha =
        pair.get("alpha").present() || pair.get("c").present()
            ? pair.oneOf("alpha", "c")
            : pair.get("alpha");
    double value = alpha.present() ? alpha.number() : PairParameters.DEFAULT_ALPHA;
    if (Math.abs(value) > 1) {
      alpha.warn("an alpha is mostly from 0.2 to 0.5; check that this is not another parameter");
    }
    return new PairParameters(
        s[0], s[1], value, pair.get("d").present() ? pair.get("d").number() : 0);
  }

  /** Aspen's NRTL has a + b/T + e ln T + f T; its other two have a + b/T + c ln T + d T + e/T^2. */
  private static TemperatureSeries[] fromSeries(Field pair, LiquidModel model) {
    boolean nrtl = model == LiquidModel.NRTL;
    if (!nrtl) {
      refuse(pair.get("f"), "only NRTL has an f; remove it");
    }
    double[] a = both(pair.get("a"));
    double[] b = kelvins(pair.get("b"));
    double[] c = both(pair.get(nrtl ? "e" : "c"));
    double[] d = both(pair.get(nrtl ? "f" : "d"));
    double[] e = nrtl ? new double[2] : both(pair.get("e"));
    return new TemperatureSeries[] {
      new TemperatureSeries(a[0], b[0], c[0], d[0], e[0]),
      new TemperatureSeries(a[1], b[1], c[1], d[1], e[1])
    };
  }

  static double[] both(Field field) {
    return field.present()
        ? LiquidDataReader.numbers(field, 2, "[0.5, -1.2], for ij and ji")
        : new double[2];
  }

  static double[] kelvins(Field field) {
    double[] values = new double[2];
    List<Field> items =
        field.present() ? field.tuple(2, "[246.18 K, -586.08 K], for ij and ji") : List.of();
    for (int k = 0; k < items.size(); k++) {
      if (items.get(k).node().text().contains("/")) {
        items.get(k).error("b is in K; put DECHEMA's figures under 'energies' instead");
      }
      values[k] = items.get(k).value(Dimension.TEMPERATURE_DIFFERENCE);
    }
    return values;
  }

  /**
   * NRTL's tau is A / (R T), UNIQUAC's is exp(-A / (R T)), and Wilson's Lambda that times Vj / Vi.
   */
  private static TemperatureSeries[] fromEnergies(
      Field pair, LiquidModel model, LiquidData first, LiquidData second) {
    for (String key :
        model == LiquidModel.NRTL
            ? List.of("a", "b", "e", "f")
            : List.of("a", "b", "c", "d", "e", "f")) {
      pair.oneOf("energies", key);
    }
    List<Field> items =
        pair.get("energies").tuple(2, "[-57.96 cal/mol, 1241.74 cal/mol], for A12 and A21");
    double lnVolumes =
        model == LiquidModel.WILSON ? Math.log(second.wilsonVolume() / first.wilsonVolume()) : 0;
    double sign = model == LiquidModel.NRTL ? 1 : -1;
    return new TemperatureSeries[] {
      TemperatureSeries.of(lnVolumes, sign * overR(items.get(0))),
      TemperatureSeries.of(-lnVolumes, sign * overR(items.get(1)))
    };
  }

  private static double overR(Field field) {
    Quantity energy = field.quantity(Dimension.MOLAR_ENERGY);
    return energy.unit().symbol().contains("cal")
        ? UnitTable.get("cal/mol").fromSi(energy.si()) / R_IN_CALORIES
        : energy.si() / GAS_CONSTANT;
  }

  private static void refuse(Field field, String message) {
    if (field.present()) {
      field.keyError(message);
    }
  }
}
