package org.downcomer.report.column;

import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Spec;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;

/** The table of a column's or a flowsheet's streams, and those of their compositions. */
public final class StreamTables {
  private final CaseFluid fluid;
  private final Report report;
  private final Table table;
  private final List<String> names = new ArrayList<>();
  private final List<Composition> compositions = new ArrayList<>();

  /** Takes the headings of the columns that say where a stream is. */
  public StreamTables(CaseFluid fluid, Report report, List<Table.Heading> places) {
    this.fluid = fluid;
    this.report = report;
    table = report.table("Streams").column("stream").columns(places);
    table.column("vapor fraction", NUMBER).column("temperature", TEMPERATURE);
    table.column("pressure", PRESSURE).column("flow", MOLAR_FLOW).column("mass flow", MASS_FLOW);
  }

  public void add(String name, List<Table.Cell> place, ColumnResult.FeedState feed) {
    table.add(name).add(place).add(feed.vaporFraction(), feed.temperature(), feed.pressure());
    addFlows(name, feed.flow(), feed.composition());
  }

  /** Adds a share of a product. */
  public void add(String name, List<Table.Cell> place, ColumnResult.Product product, double share) {
    table
        .add(name)
        .add(place)
        .add(product.phase() == PhaseKind.VAPOR ? 1 : 0, product.temperature(), product.pressure());
    addFlows(name, share * product.flow(), product.composition());
  }

  private void addFlows(String name, double flow, Composition composition) {
    double molarMass = fluid.molarMass(composition.toArray());
    if (molarMass > 0) {
      table.add(flow, flow * molarMass);
    } else {
      table.add(flow).add("");
    }
    names.add(name);
    compositions.add(composition);
  }

  /** Mole fractions, and mass fractions too where one of the specs is by mass. */
  public void addCompositions(List<Spec> specs) {
    boolean byMass = false;
    for (Spec spec : specs) {
      byMass |= spec.basis() == Basis.MASS;
    }
    List<double[]> moles = new ArrayList<>();
    List<double[]> masses = new ArrayList<>();
    for (Composition stream : compositions) {
      moles.add(new ByName(fluid).lumped(stream));
      if (byMass) {
        masses.add(new ByName(fluid).massFractions(stream));
      }
    }
    addByComponent("Mole fractions", moles);
    addByComponent("Mass fractions", masses);
  }

  private void addByComponent(String title, List<double[]> fractions) {
    Table shares = report.table(title).column("component").columns("", names);
    for (int i = 0; !fractions.isEmpty() && i < fluid.names().size(); i++) {
      shares.add(fluid.names().get(i));
      for (double[] stream : fractions) {
        shares.add(stream[i]);
      }
    }
  }
}
