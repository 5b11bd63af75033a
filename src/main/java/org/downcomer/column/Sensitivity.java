package org.downcomer.column;

import java.util.List;

/**
 * How a solved column answers a change of one spec while the others hold. Every figure is a
 * derivative, in its SI unit per SI unit of the spec's value.
 */
public final class Sensitivity {
  /** The derivatives of one stage. */
  record StageSlopes(double temperature, double liquidFlow, double vaporFlow, double duty) {}

  /** The derivatives of one product. */
  record ProductSlopes(String name, double flow, Composition fractions) {}

  private final Spec spec;
  private final List<StageSlopes> stages;
  private final List<ProductSlopes> products;

  Sensitivity(Spec spec, List<StageSlopes> stages, List<ProductSlopes> products) {
    this.spec = spec;
    this.stages = List.copyOf(stages);
    this.products = List.copyOf(products);
  }

  /** The spec that changes. */
  public Spec spec() {
    return spec;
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
