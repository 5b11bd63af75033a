package org.downcomer.input.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.downcomer.fit.Measurement;
import org.downcomer.fit.PairFit;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.activity.ActivityModel;
import org.downcomer.fluid.activity.LiquidModel;
import org.downcomer.input.field.Field;
import org.downcomer.input.file.CaseReader;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.units.Dimension;

/**
 * The {@code fluid} and {@code fit} sections of a case, with the measurements that they name.
 *
 * @param files the paths that were read
 */
public record FitCase(
    CaseFluid fluid, List<Measurement> data, PairFit.Settings settings, List<String> files) {
  public static final List<String> KEYS =
      List.of("data", "terms", "asymmetric", "alpha", "miscible-at");
  private static final int MOST_ROWS = 2000;

  /** Reads both sections and the files, and finishes the reading. */
  public static FitCase read(CaseReader in) {
    CaseFluid fluid = in.fluid();
    Field section = in.section("fit").keys(KEYS);
    requireFittable(in.section("fluid"), fluid);
    PairFit.Settings settings = settings(section, fluid.fluid());
    List<Field> items = section.get("data").someItems("[vle.csv], or one file");
    List<String> files = new ArrayList<>();
    List<Supplier<List<Measurement>>> sources = new ArrayList<>();
    for (Field item : items) {
      String file =
          in.file()
              .sibling(
                  (item.isMap() ? item.keys("file", "temperature", "pressure").get("file") : item)
                      .text());
      OptionalDouble temperature = item.get("temperature").optional(Dimension.TEMPERATURE);
      OptionalDouble pressure = item.get("pressure").optional(Dimension.PRESSURE);
      files.add(file);
      sources.add(() -> MeasurementFile.read(file, fluid, temperature, pressure));
    }
    in.finish();
    List<Measurement> data = sources.stream().flatMap(source -> source.get().stream()).toList();
    if (data.isEmpty() || data.size() > MOST_ROWS) {
      section
          .get("data")
          .error(
              "a fit takes from 1 to "
                  + MOST_ROWS
                  + " rows of "
                  + String.join(" and ", fluid.names())
                  + ", and these files hold "
                  + data.size());
    } else if (fluid.fluid().activityModel().isPresent()
        && data.stream().anyMatch(row -> row.kind() == Measurement.Kind.CRITICAL_POINT)) {
      section
          .get("data")
          .error("an activity model has no critical points; leave that file out, or use model pr");
    }
    in.finish();
    return new FitCase(fluid, data, settings, files);
  }

  private static void requireFittable(Field section, CaseFluid given) {
    Fluid fluid = given.fluid();
    Optional<ActivityModel> activity = fluid.activityModel();
    if (!section.sound()) {
      return;
    }
    if (fluid.size() != 2) {
      section
          .get("components")
          .error(
              "a fit is of two components, and none of them a distribution; fit each pair on its own");
    } else if (fluid.psrkLiquid().isPresent()
        || activity
            .filter(model -> !model.liquidModel().orElseThrow().hasPairParameters())
            .isPresent()) {
      section
          .get("model")
          .error(
              "this pair's model has no parameters to fit; name srk, pr, nrtl, uniquac or wilson");
    } else if (section.get("henry").present()) {
      section.get("henry").keyError("Henry's constants cannot be fitted; use model pr for a gas");
    }
  }

  private static PairFit.Settings settings(Field section, Fluid fluid) {
    Field terms = section.get("terms");
    Field alpha = section.get("alpha");
    Field asymmetric = section.get("asymmetric");
    if (alpha.present()
        && fluid.activityModel().flatMap(ActivityModel::liquidModel).orElse(null)
            != LiquidModel.NRTL) {
      alpha.keyError("only NRTL has an alpha; remove it");
    }
    if (asymmetric.present() && fluid.activityModel().isPresent()) {
      asymmetric.keyError("this is for a kij; remove it");
    }
    return new PairFit.Settings(
        terms.present() ? OptionalInt.of(terms.integer(1, 3)) : OptionalInt.empty(),
        asymmetric.present() && asymmetric.flag(),
        alpha.optional(Dimension.NUMBER),
        section.get("miscible-at").items().stream()
            .map(item -> item.value(Dimension.TEMPERATURE))
            .toList());
  }
}
