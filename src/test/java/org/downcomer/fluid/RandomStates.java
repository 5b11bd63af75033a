package org.downcomer.fluid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A seeded mixture and state on either equation, with any alpha and random kij. */
record RandomStates(Fluid fluid, double t, double p, List<Double> amounts, Root root) {
  /** The same on the mixing rules whose a is no constant quadratic: E-PPR78, two kij, and PSRK. */
  static RandomStates drawPredictive(long seed) {
    Random random = new Random(seed);
    List<String> names =
        new ArrayList<>(
            List.of(
                "H2",
                "N2",
                "CO2",
                "C1",
                "C3",
                "propylene",
                "nC7",
                "benzene",
                "cyclohexane",
                "water"));
    Collections.shuffle(names, random);
    String[] some = names.subList(0, 2 + random.nextInt(4)).toArray(String[]::new);
    Fluid fluid = random.nextBoolean() ? Fluid.psrk(some) : ModelSelector.of(some).select().fluid();
    return new RandomStates(
        fluid,
        250 + 350 * random.nextDouble(),
        Math.pow(10, 4 + 3.5 * random.nextDouble()),
        random.doubles(some.length, 0.05, 1).boxed().toList(),
        Root.values()[random.nextInt(2)]);
  }

  static RandomStates drawAny(long seed) {
    return seed % 3 == 0 ? drawPredictive(seed) : draw(seed);
  }

  static RandomStates draw(long seed) {
    Random random = new Random(seed);
    List<Component> all = new ArrayList<>(Databank.all());
    Collections.shuffle(all.subList(random.nextInt(2), all.size()), random);
    Fluid.Builder builder =
        Fluid.builder(Eos.values()[random.nextInt(2)]).alpha(Alpha.values()[random.nextInt(4)]);
    List<Double> amounts = new ArrayList<>();
    for (Component component : all.subList(0, 1 + random.nextInt(6))) {
      builder.add(component);
      amounts.add(0.05 + random.nextDouble());
    }
    for (int i = 0; i < amounts.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (random.nextBoolean()) {
          builder.kij(all.get(i).name(), all.get(j).name(), 0.2 * random.nextDouble() - 0.05);
        }
      }
    }
    double t = 120 + 600 * random.nextDouble();
    double p = Math.pow(10, 3 + 4.5 * random.nextDouble());
    return new RandomStates(builder.build(), t, p, amounts, Root.values()[random.nextInt(2)]);
  }

  double[] x() {
    double sum = amounts.stream().mapToDouble(a -> a).sum();
    return amounts.stream().mapToDouble(a -> a / sum).toArray();
  }

  Phase phase() {
    return fluid.phase(t, p, x(), root);
  }

  /** Differences mean nothing across the edge of a root's range. */
  boolean isSmooth() {
    double volume = phase().molarVolume();
    for (double factor : new double[] {0.98, 1.02}) {
      double near = fluid.phase(t * factor, p / factor, x(), root).molarVolume();
      if (Math.abs(near / volume - 1) > 0.15) {
        return false;
      }
    }
    return true;
  }
}
