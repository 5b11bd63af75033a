package org.downcomer.petroleum;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.downcomer.column.Basis;
import org.downcomer.column.Column;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.ColumnSolver;
import org.downcomer.column.Condenser;
import org.downcomer.column.Feed;
import org.downcomer.column.Flowsheet;
import org.downcomer.column.FlowsheetResult;
import org.downcomer.column.Pumparound;
import org.downcomer.column.Reboiler;
import org.downcomer.column.SideDraw;
import org.downcomer.column.Spec;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HeatCapacity;
import org.downcomer.fluid.HelmholtzModel;
import org.downcomer.fluid.ModelSelector;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.activity.LiquidData;
import org.downcomer.input.column.FlowsheetCase;
import org.downcomer.input.column.RunCase;
import org.downcomer.input.file.CaseFile;
import org.downcomer.input.file.CaseReader;
import org.downcomer.numerics.Vectors;

/**
 * Holds the assays and the crude tower against published ones, and exits with 1 if any is off.
 * Argument: the folder of assays.json and crude-tower.json.
 */
public final class PublicOils {
  private static final double ICE = 273.15;

  /**
   * The stored solution draws 163.9 mol/s of diesel from a tray with 146.7, which no tower can do.
   * So these mol/s are lifted to each draw tray from the pumparound's return below it, which just
   * keeps it wet.
   */
  private static final double[] LIFTED = {4, 16};

  private static boolean allHold = true;

  private PublicOils() {}

  public static void main(String[] arguments) throws IOException {
    ObjectMapper json = new ObjectMapper();
    for (JsonNode assay :
        json.readTree(Path.of(arguments[0], "assays.json").toFile()).get("assays")) {
      String text = text(assay);
      checkCuts(assay, text);
      checkExample(assay.get("name").asText(), text);
    }
    checkTower(json.readTree(Path.of(arguments[0], "crude-tower.json").toFile()));
    System.exit(allHold ? 0 : 1);
  }

  private static void say(boolean holds, String format, Object... figures) {
    System.out.println(String.format(Locale.ROOT, format, figures) + (holds ? "" : "  FAILS"));
    allHold &= holds;
  }

  private static String text(JsonNode assay) {
    List<String> points = new ArrayList<>();
    assay
        .get("tbp")
        .forEach(row -> points.add("[" + row.get(row.size() - 1) + " %, " + row.get(0) + " C]"));
    return "assay: {curve: tbp, api: " + assay.get("api") + ", points: " + points + "}\n";
  }

  /**
   * Each cut boils in the middle of its share. The curve is compared at every published point
   * between the first cut and the last.
   */
  private static void checkCuts(JsonNode assay, String text) {
    Cuts cuts =
        new CaseReader(
                CaseFile.parse("assay", "fluid:\n  components:\n    - name: crude\n      " + text))
            .fluid()
            .oils()
            .cuts();
    double[] volumes = cuts.volumeFractions(0);
    double[] middles = new double[volumes.length];
    double[] boiling = new double[volumes.length];
    double gravity = 0;
    for (int i = 0; i < volumes.length; i++) {
      middles[i] = 100 * (Vectors.sum(Arrays.copyOf(volumes, i)) + volumes[i] / 2);
      boiling[i] = cuts.components().get(i).boilingPoint().orElseThrow() - ICE;
      gravity += volumes[i] * Gravity.of(cuts.components().get(i));
    }
    double worst = 0;
    for (JsonNode row : assay.get("tbp")) {
      double t = row.get(0).asDouble();
      worst =
          t < boiling[0] || t > boiling[boiling.length - 1]
              ? worst
              : Math.max(
                  worst,
                  Math.abs(
                      Vectors.interpolate(boiling, middles, t)
                          - row.get(row.size() - 1).asDouble()));
    }
    double off = Math.abs(gravity - Gravity.ofApi(assay.get("api").asDouble()));
    say(
        worst <= 1 && off <= 0.002,
        "%s: %d cuts from %.0f to %.0f C; yields within %.2f points, gravity within %.4f",
        assay.get("name").asText(),
        volumes.length,
        boiling[0],
        boiling[boiling.length - 1],
        worst,
        off);
  }

  private static void checkExample(String name, String assay) throws IOException {
    String example =
        Files.readString(Path.of("columns/crude-tower.yaml"))
            .replaceFirst("(?s)assay:.*?(?=columns:)", assay);
    List<String> steps = new ArrayList<>();
    boolean converged = true;
    for (int cuts = 20; cuts <= 80; cuts += 20) {
      FlowsheetResult result =
          ColumnSolver.solve(
              ((FlowsheetCase)
                      RunCase.read(
                          new CaseReader(
                              CaseFile.parse(
                                  name,
                                  example.replace("fluid:\n", "fluid:\n  cuts: " + cuts + "\n")))))
                  .flowsheet());
      converged &= result.converged();
      steps.add(result.converged() ? "" + result.iterations() : "failed");
    }
    say(
        converged,
        "%s: the example's two towers on 20, 40, 60 and 80 cuts take %s steps",
        name,
        steps);
  }

  private static void checkTower(JsonNode reference) {
    FlowsheetResult result = ColumnSolver.solve(tower(reference));
    JsonNode stored = reference.get("stored");
    if (!result.converged()) {
      say(false, "Reference tower: %s", result.failure().orElseThrow());
      return;
    }
    double worst =
        Math.abs(
            result.column("tower").stage(1).temperature() - stored.get("condenser_T").asDouble());
    worst =
        Math.max(
            worst,
            Math.abs(result.feeds("tower").get(0).temperature() - stored.get("feed_T").asDouble()));
    for (Map.Entry<String, ColumnResult> column : result.columns().entrySet()) {
      boolean main = column.getKey().equals("tower");
      JsonNode temperatures =
          main ? stored.get("stage_T") : stored.get("stripper_T").get(column.getKey());
      for (int k = 0; k < temperatures.size(); k++) {
        worst =
            Math.max(
                worst,
                Math.abs(
                    column.getValue().stage(k + (main ? 2 : 1)).temperature()
                        - temperatures.get(k).asDouble()));
      }
    }
    say(
        worst <= 4,
        "Reference tower, with its draw trays kept wet: %d steps; stages, condenser and furnace within %.2f K, condenser duty off by %.1f%%",
        result.iterations(),
        worst,
        100
            * (-result.column("tower").stage(1).duty()
                    / stored.get("condenser_heat_removed").asDouble()
                - 1));
  }

  /**
   * Its stages count from the one below the condenser. Its cuts have Twu's constants, and heat
   * capacities of their own.
   */
  private static Flowsheet tower(JsonNode reference) {
    List<LiquidData> liquids = new ArrayList<>(List.of(LiquidData.of(Databank.component("water"))));
    double[] crude = new double[reference.get("components").size() + 1];
    for (JsonNode row : reference.get("components")) {
      String name = row.get(0).asText();
      crude[liquids.size()] = row.get(1).asDouble();
      liquids.add(
          LiquidData.of(
              name.startsWith("cut")
                  ? Correlation.TWU
                      .fraction(name, row.get(4).asDouble(), row.get(3).asDouble())
                      .withHeatCapacity(
                          new HeatCapacity(
                              IntStream.range(10, 14)
                                  .mapToDouble(
                                      k -> row.get(k).asDouble() / HelmholtzModel.GAS_CONSTANT)
                                  .toArray(),
                              250,
                              700))
                  : Databank.component(name)));
    }
    Fluid fluid = ModelSelector.of(liquids).select().fluid();
    JsonNode shell = reference.get("column");
    JsonNode yields = shell.get("specs_as_fraction_of_feed_standard_volume");
    double volume = Inspection.of(fluid, crude).standardVolume();
    Column.Builder tower =
        Column.builder(fluid, 31)
            .reboiler(Reboiler.NONE)
            .pressure(1.3e5, 1.5e5, 1.9e5)
            .feed(Feed.atFreeTemperature(28, crude))
            .feed(steam(fluid, 31, shell.at("/steam/to_stage_30")))
            .sideDraw(SideDraw.heavyLiquid("water", 1))
            .spec(Spec.distillateRate(volume * yields.get("naphtha").asDouble()).by(Basis.VOLUME))
            .spec(Spec.overflash(28, yields.get("overflash_liquid_from_stage_26").asDouble()));
    for (int k = 0; k < shell.get("pumparounds").size(); k++) {
      JsonNode loop = shell.get("pumparounds").get(k);
      int back = loop.get("return_stage").asInt() + 1;
      tower.pumparound(
          Pumparound.withDuty(
              loop.get("draw_stage").asInt() + 1,
              back,
              reference.at("/stored/pumparound_flows/" + k).asDouble(),
              Basis.MOLE,
              -loop.get("heat_removed").asDouble()));
      tower.pumparound(Pumparound.withDuty(back, back - 1, LIFTED[k], Basis.MOLE, 0));
    }
    Flowsheet.Builder plant = Flowsheet.builder(fluid).column("tower", tower);
    for (JsonNode side : shell.get("side_strippers")) {
      String name = side.get("name").asText();
      int draw = side.get("draw_stage").asInt();
      int stages = side.get("stages").asInt();
      tower
          .sideDraw(SideDraw.free(name, draw + 1, PhaseKind.LIQUID))
          .feed(Feed.from(side.get("vapor_return_stage").asInt() + 1, name, Column.DISTILLATE));
      plant.column(
          name,
          Column.builder(fluid, stages)
              .condenser(Condenser.NONE)
              .reboiler(Reboiler.NONE)
              .pressure(1.5e5 + 0.4e5 * (draw - 1) / 29)
              .feed(Feed.from(1, "tower", name))
              .feed(steam(fluid, stages, side.get("steam_to_its_bottom")))
              .spec(Spec.bottomsRate(volume * yields.get(name).asDouble()).by(Basis.VOLUME)));
    }
    return plant.column("tower", tower).build();
  }

  private static Feed steam(Fluid fluid, int stage, JsonNode flow) {
    double[] flows = new double[fluid.size()];
    flows[0] = flow.asDouble();
    return Feed.atTemperature(stage, flows, 533.15);
  }
}
