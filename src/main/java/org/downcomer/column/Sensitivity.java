package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.downcomer.column.equations.Stream;
import org.downcomer.column.problem.ColumnLayout;
import org.downcomer.column.problem.PlacedColumn;
import org.downcomer.column.problem.SpecDerivatives;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * How a solved column answers a change of one spec while the others hold. Every figure is a
 * derivative, in its SI unit per SI unit of the spec's value.
 */
public final class Sensitivity {
  /** The derivatives of one stage. */
  private record StageSlopes(
      double temperature, double liquidFlow, double vaporFlow, double duty) {}

  /** The derivatives of one product. */
  private record ProductSlopes(String name, double flow, Composition fractions) {}

  private final @Nullable Spec spec;
  private final List<StageSlopes> stages;
  private final List<ProductSlopes> products;

  private Sensitivity(@Nullable Spec spec, List<StageSlopes> stages, List<ProductSlopes> products) {
    this.spec = spec;
    this.stages = List.copyOf(stages);
    this.products = List.copyOf(products);
  }

  static List<Sensitivity> all(
      ColumnResult result, ColumnLayout layout, List<SpecDerivatives> bySpec) {
    List<Sensitivity> all = new ArrayList<>();
    for (SpecDerivatives slopes : bySpec) {
      all.add(of(layout.column.specs().get(all.size()), result, layout, slopes));
    }
    return List.copyOf(all);
  }

  /** The spec is null where something else changes. */
  static Sensitivity of(
      @Nullable Spec spec, ColumnResult result, PlacedColumn layout, SpecDerivatives slopes) {
    List<Stream> streams = new ArrayList<>();
    for (ColumnResult.Product product : result.products()) {
      // A draw without flow still has the composition of the phase that it would take.
      streams.add(
          product.flow() > 0
              ? layout.stream(product.name())
              : new Stream(
                  "",
                  layout.first + product.stage() - 1,
                  product.phase() == PhaseKind.LIQUID,
                  -1,
                  false));
    }
    return of(
        spec,
        new Place(layout.column.fluid(), layout.present, layout.first, layout.stages),
        result.products(),
        streams,
        slopes);
  }

  /** Where a unit lies in a network that has the given components of a fluid. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Place(Fluid fluid, int[] present, int first, int stages) {}

  /** Of any unit, with the stream of each of its products. */
  static Sensitivity of(
      @Nullable Spec spec,
      Place place,
      List<ColumnResult.Product> products,
      List<Stream> streams,
      SpecDerivatives slopes) {
    List<StageSlopes> stages = new ArrayList<>();
    for (int j = place.first; j < place.first + place.stages; j++) {
      stages.add(
          new StageSlopes(
              slopes.temperature(j), slopes.liquidFlow(j), slopes.vaporFlow(j), slopes.duty(j)));
    }
    List<ProductSlopes> byProduct = new ArrayList<>();
    for (ColumnResult.Product product : products) {
      byProduct.add(productSlopes(product, streams.get(byProduct.size()), place, slopes));
    }
    return new Sensitivity(spec, stages, byProduct);
  }

  private static ProductSlopes productSlopes(
      ColumnResult.Product product, Stream stream, Place place, SpecDerivatives slopes) {
    Fluid fluid = place.fluid;
    boolean flows = product.flow() > 0;
    double[] fractions = Vectors.scatter(slopes.flows(stream), place.present, fluid.size());
    double flowSlope = Vectors.sum(fractions);
    double flow = flows ? product.flow() : slopes.flowOf(stream);
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = (fractions[i] - product.composition().get(i) * flowSlope) / flow;
    }
    return new ProductSlopes(
        product.name(), flows ? flowSlope : 0, new Composition(fluid, fractions));
  }

  /** The spec that changes. */
  public Spec spec() {
    return Objects.requireNonNull(spec);
  }

  /** Of a stage's temperature; stages count from 1. */
  public double temperature(int stage) {
    return stages.get(stage - 1).temperature();
  }

  /** Of a stage's liquid flow. */
  public double liquidFlow(int stage) {
    return stages.get(stage - 1).liquidFlow();
  }

  /** Of a stage's vapor flow. */
  public double vaporFlow(int stage) {
    return stages.get(stage - 1).vaporFlow();
  }

  /** Of a stage's duty. */
  public double duty(int stage) {
    return stages.get(stage - 1).duty();
  }

  /** Of a product's flow. */
  public double productFlow(String product) {
    return find(product).flow();
  }

  /** Of a component's mole fraction in a product. */
  public double moleFraction(String product, String component) {
    return find(product).fractions().get(component);
  }

  private ProductSlopes find(String name) {
    for (ProductSlopes product : products) {
      if (product.name().equals(name)) {
        return product;
      }
    }
    throw new IllegalArgumentException("the result has no product '" + name + "'");
  }
}
