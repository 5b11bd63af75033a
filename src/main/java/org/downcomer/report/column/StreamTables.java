package org.downcomer.report.column;

import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.NUMBER;
import static org.downcomer.units.Dimension.PRESSURE;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.Basis;
import org.downcomer.column.ColumnResult;
import org.downcomer.column.Composition;
import org.downcomer.column.Spec;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;
import org.downcomer.sizing.BulkProperties;
import org.downcomer.units.Dimension;

/** The tables of a column's or a flowsheet's streams. */
public final class StreamTables {
  /**
   * The compositions of more components than this are left to the workbook, the CSV and the JSON.
   */
  static final int MOST_COMPONENTS = 25;

  private final CaseFluid fluid;
  private final Report report;
  private final BulkProperties properties;
  private final Table shown;
  private final Table physical;
  private final Table whole;
  private final List<String> names = new ArrayList<>();
  private final List<Composition> compositions = new ArrayList<>();

  /** Takes the headings of the columns that say where a stream is. */
  public StreamTables(CaseFluid fluid, Report report, List<Table.Heading> places) {
    this.fluid = fluid;
    this.report = report;
    properties = BulkProperties.of(fluid.fluid());
    shown = report.table("Streams");
    whole = report.table("Streams").exported("Streams");
    physical = StreamProperties.columns(report.table("Stream properties").column("stream"));
    for (Table table : List.of(shown, whole)) {
      table
          .column("stream")
          .columns(places)
          .column("vapor fraction", NUMBER)
          .column("temperature", TEMPERATURE)
          .column("pressure", PRESSURE)
          .column("flow", MOLAR_FLOW)
          .column("mass flow", MASS_FLOW);
    }
    StreamProperties.columns(whole)
        .column("enthalpy", Dimension.MOLAR_ENERGY)
        .columns("x_", fluid.names())
        .columns("w_", fluid.names());
  }

  public void add(String name, List<Table.Cell> place, ColumnResult.FeedState feed) {
    begin(name, place, feed.vaporFraction(), feed.temperature(), feed.pressure());
    end(
        name,
        feed.flow(),
        feed.enthalpy(),
        feed.composition(),
        StreamProperties.of(fluid.fluid(), properties, feed));
  }

  /** Adds a share of a product. */
  public void add(String name, List<Table.Cell> place, ColumnResult.Product product, double share) {
    begin(
        name,
        place,
        product.phase() == PhaseKind.VAPOR ? 1 : 0,
        product.temperature(),
        product.pressure());
    end(
        name,
        share * product.flow(),
        product.enthalpy(),
        product.composition(),
        StreamProperties.of(fluid.fluid(), properties, product));
  }

  private void begin(String name, List<Table.Cell> place, double... state) {
    shown.add(name).add(place).add(state);
    whole.add(name).add(place).add(state);
  }

  private void end(
      String name, double flow, double enthalpy, Composition composition, StreamProperties own) {
    double molarMass = fluid.molarMass(composition.toArray());
    double mass = molarMass > 0 ? flow * molarMass : Double.NaN;
    shown.add(flow, mass);
    own.addTo(whole.add(flow, mass), flow)
        .add(enthalpy)
        .add(new ByName(fluid).lumped(composition))
        .add(massFractions(composition));
    if (molarMass > 0) {
      own.addTo(physical.add(name), flow);
    }
    names.add(name);
    compositions.add(composition);
  }

  private double[] massFractions(Composition composition) {
    if (fluid.molarMass(composition.toArray()) > 0) {
      return new ByName(fluid).massFractions(composition);
    }
    double[] blank = new double[fluid.names().size()];
    Arrays.fill(blank, Double.NaN);
    return blank;
  }

  /** Mole fractions, and mass fractions too where one of the specs is by mass. */
  public void addCompositions(List<Spec> specs) {
    if (fluid.names().size() > MOST_COMPONENTS) {
      return;
    }
    boolean byMass = false;
    for (Spec spec : specs) {
      byMass |= spec.basis() == Basis.MASS;
    }
    List<double[]> moles = new ArrayList<>();
    List<double[]> masses = new ArrayList<>();
    for (Composition stream : compositions) {
      moles.add(new ByName(fluid).lumped(stream));
      if (byMass) {
        masses.add(massFractions(stream));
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
