package org.downcomer.fluid.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.HeatCapacity;
import org.downcomer.fluid.HelmholtzModel;

/** What ChemSep's own options take of a databank component. */
public final class ChemSepData {
  private static final DataFile FILE = new DataFile("chemsep.txt");
  // Columns of chemsep.txt.
  private static final int INDEX = 2;
  private static final int ANTOINE = 3;
  private static final int RESIDUAL_AREA = 8;
  private static final int EXPONENTIAL = 9;
  private static final int POLYNOMIAL = 14;
  private static final int TERMS = 12;

  private final String[] row;
  private final Component component;

  private ChemSepData(String[] row, Component component) {
    this.row = row;
    this.component = component;
  }

  /** Empty for a component that is not the databank's. */
  public static Optional<ChemSepData> of(Component component) {
    return component.cas().map(FILE::row).map(row -> new ChemSepData(row, component));
  }

  /** The CAS number of a component's index in ChemSep's library. */
  public static Optional<String> casOf(String index) {
    return FILE.rows().stream()
        .filter(row -> row[INDEX].equals(index))
        .map(row -> row[0])
        .findFirst();
  }

  /** A, B and C as printed, and then their range in K. */
  public List<String> antoine() {
    return List.of(row).subList(ANTOINE, ANTOINE + 5);
  }

  /** UNIQUAC's q' as printed; empty text where it is q. */
  public String residualArea() {
    return row[RESIDUAL_AREA];
  }

  private double[] numbers(int first) {
    return IntStream.range(first, first + 5)
        .mapToDouble(k -> row[k].isEmpty() ? 0 : Double.parseDouble(row[k]))
        .toArray();
  }

  /** The polynomial of Reid, Prausnitz and Poling, at any temperature; empty if there is none. */
  public Optional<HeatCapacity> polynomial() {
    return row[POLYNOMIAL].isEmpty()
        ? Optional.empty()
        : Optional.of(
            new HeatCapacity(
                DoubleStream.of(numbers(POLYNOMIAL))
                    .map(term -> term / (1e3 * HelmholtzModel.GAS_CONSTANT))
                    .toArray(),
                1,
                3000));
  }

  /** ChemSep's usual correlation, in J/(mol K). */
  public double exponential(double t) {
    double[] terms = numbers(EXPONENTIAL);
    return (terms[0]
            + (row[EXPONENTIAL + 1].isEmpty()
                ? 0
                : Math.exp(terms[1] / t + terms[2] + t * (terms[3] + t * terms[4]))))
        / 1e3;
  }

  /** That has no integral, so this is the polynomial through it at Chebyshev's points. */
  public HeatCapacity heatCapacity() {
    // The range in K in which columns meet the component.
    double low = Math.max(50, Math.min(130, 0.35 * component.criticalTemperature()));
    double high = Math.max(low < 130 ? 600 : 900, component.criticalTemperature());
    double[] nodes =
        IntStream.range(0, TERMS)
            .mapToDouble(
                k -> (low + high) / 2 - (high - low) / 2 * Math.cos(Math.PI * (k + 0.5) / TERMS))
            .toArray();
    double[] values =
        DoubleStream.of(nodes).map(t -> exponential(t) / HelmholtzModel.GAS_CONSTANT).toArray();
    return new HeatCapacity(
        new DividedDifferenceInterpolator().interpolate(nodes, values).getCoefficients(),
        low,
        high);
  }
}
