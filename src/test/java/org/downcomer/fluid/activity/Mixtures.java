package org.downcomer.fluid.activity;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.fluid.Databank;
import org.downcomer.fluid.Eos;
import org.downcomer.fluid.Fluid;

/** Activity models that between them use every term. */
public final class Mixtures {
  private static final String[] SOLVENTS = {"ethanol", "water", "acetic acid", "toluene"};

  private Mixtures() {}

  /** Each has four solvents, and the last also two gases. */
  public static List<ActivityModel> all() {
    List<ActivityModel> models = new ArrayList<>();
    for (LiquidModel kind : LiquidModel.values()) {
      ActivityModel.Builder builder = ActivityModel.builder(kind).add(SOLVENTS);
      if (kind.hasPairParameters()) {
        builder.pair(
            "water",
            "ethanol",
            new PairParameters(
                new TemperatureSeries(0.4, 200, -0.1, 1e-3, 4e3),
                new TemperatureSeries(-1, -90, 0.2, -5e-4, -2e3),
                0.25,
                1e-3));
      }
      models.add(builder.build());
    }
    models.add(ActivityModel.builder(LiquidModel.NRTL).add(SOLVENTS).dimerization(true).build());
    models.add(
        ActivityModel.builder(LiquidModel.UNIQUAC)
            .add(SOLVENTS)
            .vapor(Fluid.of(Eos.PR, SOLVENTS))
            .build());
    models.add(
        ActivityModel.builder(LiquidModel.DORTMUND)
            .add("CO2", "propionic acid", "water", "acetic acid", "N2", "toluene")
            .vapor(
                Fluid.of(Eos.SRK, "CO2", "propionic acid", "water", "acetic acid", "N2", "toluene"))
            .dimerization(true)
            .henry("CO2", "water", new TemperatureSeries(171, -8741.55, -21.669, 0.0011, 0))
            .henry("CO2", "toluene", TemperatureSeries.of(20, -1200))
            .henry("N2", "water", TemperatureSeries.of(27, -1300))
            .build());
    models.add(
        ActivityModel.builder(LiquidModel.UNIQUAC)
            .add(
                LiquidData.of(Databank.component("ethanol"))
                    .withResidualArea(0.92)
                    .withVaporPressure(
                        VaporPressure.antoine(22.994, 3337.3, -60.406).straightAbove(380)))
            .add(
                LiquidData.of(Databank.component("acetone"))
                    .withVaporPressure(
                        VaporPressure.extendedAntoine(21, -2800, -45, 4e-4, 0.01, 1e-7, 2)))
            .add("water", "benzene")
            .poyntingFactor(true)
            .build());
    return models;
  }
}
