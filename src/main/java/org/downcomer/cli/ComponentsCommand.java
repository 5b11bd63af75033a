package org.downcomer.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.UsageException;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.Databank;
import org.downcomer.report.document.Json;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.report.fluid.FluidFacts;
import org.downcomer.report.format.CsvFormat;
import org.downcomer.report.format.HtmlFormat;
import org.downcomer.report.format.TextFormat;
import org.downcomer.units.UnitSystem;

/** Searches the databank. */
final class ComponentsCommand implements Command {
  private static final String TITLE = "Components";

  @Override
  public Usage usage() {
    return new Usage(
        "Search the databank by name, alias, formula or CAS number, or list it all.",
        "[TEXT...]",
        CaseCommand.COMMON_OPTIONS,
        List.of("components", "components butane", "components C4H8 --units field"));
  }

  @Override
  public int run(Call call) throws IOException {
    List<Component> found = search(call.operands());
    Call.Format format = call.plainFormat();
    UnitSystem own = UnitSystem.like(List.of());
    try (Output output = call.output();
        Output page = call.page()) {
      Table table = fill(new Table(TITLE), found);
      switch (format) {
        case TEXT, HTML, WORKBOOK -> output.write(TextFormat.unbroken(table, call.units(own)));
        case CSV -> output.line(String.join("\n", CsvFormat.lines(table, call.csvUnits(own))));
        case JSON -> output.line(String.join("\n", found.stream().map(c -> json(c)).toList()));
      }
      output.commit();
      Report report = Report.plain("Databank", call.units(own));
      fill(report.table(TITLE), found);
      page.write(HtmlFormat.of(List.of(report), Version.text()));
      page.commit();
    }
    return 0;
  }

  /** For each query, what it names and then what holds it in a name. */
  private static List<Component> search(List<String> queries) {
    List<Component> all = Databank.all();
    List<Component> found = new ArrayList<>();
    for (String query : queries) {
      List<Component> hits = new ArrayList<>(Databank.matches(query));
      String part = query.toLowerCase(Locale.ROOT);
      // As part of a name, "CO" or "Ne" would fit by chance.
      if (hits.isEmpty() || part.length() > 3) {
        all.stream().filter(component -> names(component).contains(part)).forEach(hits::add);
      }
      try {
        found.addAll(hits.isEmpty() ? List.of(Databank.component(query)) : hits);
      } catch (IllegalArgumentException unknown) {
        throw new UsageException(String.valueOf(unknown.getMessage()));
      }
    }
    return queries.isEmpty() ? all : found.stream().distinct().toList();
  }

  private static String names(Component component) {
    return (component.name() + " " + aliases(component)).toLowerCase(Locale.ROOT);
  }

  private static String aliases(Component component) {
    return String.join(" / ", Databank.aliases(component));
  }

  private static Table fill(Table table, List<Component> components) {
    FluidFacts.constantColumns(table.column("name").column("formula").column("cas"));
    table.column("polar").column("aliases");
    for (Component component : components) {
      table
          .add(component.name())
          .add(component.formula().orElse(""))
          .add(component.cas().orElse(""));
      FluidFacts.constantCells(table, component).add(component.isPolar() ? "yes" : "no");
      table.add(aliases(component));
    }
    return table;
  }

  private static String json(Component component) {
    return new Json()
        .put("name", component.name())
        .put("aliases", Databank.aliases(component))
        .put("formula", component.formula().orElse(""))
        .put("cas", component.cas().orElse(""))
        .put("molar_mass_kg_mol", component.molarMass().orElseThrow())
        .put("tc_K", component.criticalTemperature())
        .put("pc_Pa", component.criticalPressure())
        .put("omega", component.acentricFactor())
        .put("polar", component.isPolar())
        .finish();
  }
}
