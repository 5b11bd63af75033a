package org.downcomer.input.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.input.field.Field;
import org.downcomer.input.yaml.Node;
import org.downcomer.petroleum.Assay;
import org.downcomer.petroleum.Correlation;
import org.downcomer.petroleum.CutWidths;
import org.downcomer.petroleum.Cuts;
import org.downcomer.petroleum.Gravity;
import org.downcomer.units.Dimension;
import org.downcomer.units.Figures;
import org.downcomer.units.Quantity;

/** Reads the assays among {@code fluid.components}, and cuts them alike. */
public final class AssayReader {
  public static final List<String> KEYS =
      List.of(
          "curve",
          "basis",
          "points",
          "file",
          "pressure",
          "conversion",
          "specific-gravity",
          "api",
          "density",
          "gravities",
          "light-ends",
          "share");
  public static final List<String> CUT_KEYS = List.of("width", "ranges");
  private static final int MOST_ASSAYS = 20;
  private static final int MOST_POINTS = 2000;

  /** By so much an assay's gravity may be off without a warning. */
  private static final double GRAVITY_KEPT = 0.002;

  /** The components that the case lists itself, and the light ends so far. */
  private final List<Component> listed;

  private AssayReader(List<Component> listed) {
    this.listed = new ArrayList<>(listed);
  }

  static Correlation correlation(Field fluid) {
    return fluid.get("characterization").present()
        ? fluid.get("characterization").choice(Correlation.values())
        : Correlation.TWU;
  }

  /** Takes the components that the case lists beside its assays. */
  static Oils read(Field fluid, List<Component> listed) {
    List<Field> items = new ArrayList<>();
    for (Field item : fluid.get("components").items()) {
      if (item.get("assay").present()) {
        items.add(item);
      }
    }
    if (items.isEmpty()) {
      if (fluid.get("cuts").present()) {
        fluid
            .get("cuts")
            .keyError("only an assay is cut; add one to the components, or remove this");
      }
      return new Oils(List.of(), List.of(), null, correlation(fluid));
    }
    if (items.size() > MOST_ASSAYS) {
      fluid.get("components").error("a fluid has at most " + MOST_ASSAYS + " assays; blend some");
    }
    return new AssayReader(listed)
        .cut(fluid, items.subList(0, Math.min(MOST_ASSAYS, items.size())));
  }

  private Oils cut(Field fluid, List<Field> items) {
    List<String> names =
        items.stream().map(item -> item.keys("name", "assay").get("name").text()).toList();
    List<Assay> assays =
        items.stream().flatMap(item -> assay(item.get("assay").keys(KEYS)).stream()).toList();
    double[] shares =
        items.stream()
            .map(item -> item.get("assay").get("share"))
            .mapToDouble(
                share -> share.present() ? share.positive(Dimension.NUMBER) : 1.0 / items.size())
            .toArray();
    Correlation correlation = correlation(fluid);
    Field place = fluid.get("cuts");
    try {
      CutWidths widths = widths(place);
      if (assays.size() == items.size() && place.sound()) {
        place = items.get(0).get("assay");
        Cuts cuts = Cuts.of(assays, shares, widths, correlation);
        for (int a = 0; a < items.size(); a++) {
          warnOfGravity(items.get(a), cuts, a);
        }
        return new Oils(names, assays, cuts, correlation);
      }
    } catch (IllegalArgumentException refused) {
      place.error(refused);
    }
    return new Oils(names, List.of(), null, correlation);
  }

  private static void warnOfGravity(Field item, Cuts cuts, int assay) {
    double[] volumes = cuts.volumeFractions(assay);
    List<Component> components = cuts.components();
    double found =
        IntStream.range(0, volumes.length)
            .mapToDouble(i -> volumes[i] * Gravity.of(components.get(i)))
            .sum();
    if (Math.abs(found - cuts.specificGravity(assay)) > GRAVITY_KEPT) {
      item.warn(
          "on the cuts that it shares, this oil alone has a specific gravity of "
              + Figures.fixed(found, 4)
              + " for "
              + Figures.fixed(cuts.specificGravity(assay), 4)
              + "; the blend is exact if each assay's 'share' is its share of the volume fed");
    }
  }

  private static CutWidths widths(Field field) {
    if (!field.isMap()) {
      return field.present()
          ? CutWidths.count(field.integer(1, CutWidths.MOST))
          : CutWidths.usual();
    }
    CutWidths widths =
        CutWidths.of(field.keys(CUT_KEYS).get("width").positive(Dimension.TEMPERATURE_DIFFERENCE));
    for (Field range : field.get("ranges").items()) {
      widths =
          widths.from(
              range.keys("from", "width").get("from").value(Dimension.TEMPERATURE),
              range.get("width").positive(Dimension.TEMPERATURE_DIFFERENCE));
    }
    return widths;
  }

  /** Empty after an error. */
  private Optional<Assay> assay(Field field) {
    String test = field.get("curve").word("tbp", "d86", "d1160");
    Field conversion = field.get("conversion");
    if (conversion.present() && !test.equals("d86")) {
      conversion.keyError("only a D86 curve has a choice of conversion; remove this");
    }
    boolean byPoints =
        conversion.present() && conversion.word("daubert", "riazi-daubert").equals("riazi-daubert");
    Assay.Builder builder =
        Assay.builder(
            byPoints
                ? Assay.Curve.D86_BY_POINTS
                : Assay.Curve.valueOf(test.toUpperCase(Locale.ROOT)));
    boolean byMass =
        field.get("basis").present() && field.get("basis").word("volume", "mass").equals("mass");
    if (byMass) {
      builder.byMass();
    }
    if (field.get("pressure").present()) {
      builder.pressure(field.get("pressure").value(Dimension.PRESSURE));
    } else if (test.equals("d1160")) {
      field.warn(
          "the D1160 temperatures are taken as read at 10 mmHg; if they are atmospheric equivalents, add 'pressure: 1 atm'");
    }
    if (Gravities.isIn(field)) {
      builder.specificGravity(Gravities.read(field));
    }
    try {
      readPoints(field, builder, byMass);
      readLightEnds(field.get("light-ends"), builder, byMass);
      return field.sound() ? Optional.of(builder.build()) : Optional.empty();
    } catch (IllegalArgumentException refused) {
      if (field.sound()) {
        field.error(refused);
      }
      return Optional.empty();
    }
  }

  private void readPoints(Field field, Assay.Builder builder, boolean byMass) {
    Field source = field.oneOf("points", "file");
    if (Node.plain(source.key()).equals("file")) {
      String file = source.file();
      if (source.sound()) {
        CurveFile.read(file, byMass, builder);
      }
    } else {
      List<Field> points = points(source, "[[10 %, 80 C], [50 %, 298 C], [90 %, 590 C]]");
      // Plain numbers that run past 1 can only be percentages.
      List<String> texts =
          points.stream()
              .filter(Field::isList)
              .flatMap(point -> point.items().stream().limit(1))
              .map(share -> share.node().text())
              .toList();
      boolean percent =
          texts.stream().allMatch(text -> text.matches("100(\\.0*)?|\\d{1,2}(\\.\\d*)?"))
              && texts.stream().anyMatch(text -> Double.parseDouble(text) > 1);
      for (Field point : points) {
        List<Field> pair = point.tuple(2, "[10 %, 80 C]");
        builder.point(
            percent ? pair.get(0).number() / 100 : share(pair.get(0), byMass),
            pair.get(1).value(Dimension.TEMPERATURE));
      }
    }
    if (field.get("gravities").present()) {
      Field curve =
          field.get("gravities").keys(Gravities.KEYS).oneOf(Gravities.KEYS.toArray(new String[0]));
      for (Field point : points(curve, "[[10 %, 0.72], [90 %, 0.97]]")) {
        List<Field> pair = point.tuple(2, "[10 %, 0.72]");
        builder.specificGravity(
            share(pair.get(0), byMass), Gravities.read(pair.get(1), Node.plain(curve.key())));
      }
    }
  }

  private static List<Field> points(Field list, String example) {
    List<Field> points = list.someItems(example);
    if (points.size() > MOST_POINTS) {
      list.error("a curve has at most " + MOST_POINTS + " points; thin them");
      return List.of();
    }
    return points;
  }

  private static double share(Field field, boolean byMass) {
    Quantity share = field.quantity(Dimension.NUMBER, Dimension.MASS_SHARE, Dimension.VOLUME_SHARE);
    if (share.dimension() == (byMass ? Dimension.VOLUME_SHARE : Dimension.MASS_SHARE)) {
      field.error(
          "this assay is by "
              + (byMass ? "mass" : "volume")
              + "; give all of its shares on one 'basis'");
    } else if (share.si() < 0 || share.si() > 1) {
      field.error("expected a share from 0 to 1, or a percentage with its sign such as 10 %");
    }
    return field.sound() ? share.si() : 0.5;
  }

  /** A light end is the component that the case lists under any name, or else the databank's. */
  private void readLightEnds(Field field, Assay.Builder builder, boolean byMass) {
    for (Field entry : field.present() ? field.entries() : List.<Field>of()) {
      double share = share(entry, byMass);
      try {
        Component end =
            listed.stream()
                .filter(own -> Node.plain(own.name()).equals(Node.plain(entry.key())))
                .findFirst()
                .orElseGet(() -> known(entry.key()));
        if (share > 0) {
          builder.lightEnd(end, share);
        }
      } catch (IllegalArgumentException unknown) {
        entry.keyError(String.valueOf(unknown.getMessage()));
      }
    }
  }

  private Component known(String name) {
    Component found = Databank.component(name).named(name);
    for (Component own : listed) {
      if (own.cas().equals(found.cas())) {
        return own;
      }
    }
    listed.add(found);
    return found;
  }
}
