package org.downcomer.report.column;

import static org.downcomer.units.Dimension.MASS_FLOW;
import static org.downcomer.units.Dimension.MOLAR_FLOW;
import static org.downcomer.units.Dimension.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.downcomer.column.ColumnResult;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.numerics.Vectors;
import org.downcomer.petroleum.internal.OilBasis;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Table;

/**
 * What a column or a flowsheet makes: each product's main component with its purity and recovery,
 * and where every component goes.
 */
public final class ProductTables {
  private final CaseFluid fluid;
  private final Report report;
  private final Table products;
  private final double[] fed;
  private final List<String> names = new ArrayList<>();
  private final List<double[]> recoveries = new ArrayList<>();

  /** Takes the feeds that recoveries are shares of. */
  public ProductTables(CaseFluid fluid, List<ColumnResult.FeedState> feeds, Report report) {
    this.fluid = fluid;
    this.report = report;
    fed = new double[fluid.names().size()];
    for (ColumnResult.FeedState feed : feeds) {
      Vectors.addScaled(fed, feed.flow(), fluid.lump(feed.composition().toArray()));
    }
    products =
        report
            .table("Products")
            .leading(true)
            .column("product")
            .column("flow", MOLAR_FLOW)
            .column("mass flow", MASS_FLOW)
            .column("temperature", TEMPERATURE);
    if (!OilBasis.isOil(fluid.fluid())) {
      products.column("main component").columns("", List.of("by mole", "by mass", "recovery"));
    }
  }

  /** Adds a share of a product. */
  public void add(String name, ColumnResult.Product product, double share) {
    double flow = share * product.flow();
    double[] x = fluid.lump(product.composition().toArray());
    double molarMass = fluid.molarMass(product.composition().toArray());
    double[] recovered = new double[x.length];
    Arrays.setAll(recovered, i -> flow * x[i] / fed[i]);
    names.add(name);
    recoveries.add(recovered);
    products
        .add(name)
        .add(flow, molarMass > 0 ? flow * molarMass : Double.NaN, product.temperature());
    int main = Vectors.indexOfLargest(x);
    if (!OilBasis.isOil(fluid.fluid())) {
      products
          .add(fluid.names().get(main))
          .add(
              x[main],
              molarMass > 0
                  ? new ByName(fluid).massFractions(product.composition())[main]
                  : Double.NaN,
              recovered[main]);
    }
  }

  /** Ends the tables. An oil has yields instead. */
  public void addRecoveries() {
    if (OilBasis.isOil(fluid.fluid())) {
      return;
    }
    Table table = report.table("Recoveries").leading(false).column("component").columns("", names);
    for (int i : Vectors.positiveIndices(fed)) {
      table.add(fluid.names().get(i));
      for (double[] recovered : recoveries) {
        table.add(recovered[i]);
      }
    }
  }
}
