package org.downcomer.column.random;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.downcomer.numerics.Vectors;

/**
 * Case files of ordinary columns, each spoiled by one of the mistakes that users make. Most have no
 * solution.
 */
final class SpoiledCases {
  /** Components in rising order of boiling point, with a range of pressure in bar. */
  private record Mixture(List<String> names, double low, double high) {}

  private static final List<Mixture> MIXTURES =
      List.of(
          new Mixture(
              List.of("ethane", "propane", "isobutane", "n-butane", "isopentane", "n-pentane"),
              8,
              20),
          new Mixture(List.of("n-pentane", "n-hexane", "n-heptane", "n-octane", "n-nonane"), 1, 4),
          new Mixture(List.of("benzene", "toluene", "p-xylene", "cumene"), 0.5, 3),
          new Mixture(List.of("methanol", "ethanol", "1-propanol", "1-butanol"), 1, 4),
          new Mixture(List.of("ethanol", "water"), 0.5, 3),
          new Mixture(List.of("acetone", "methanol", "water"), 1, 3));

  private SpoiledCases() {}

  static String draw(long seed) {
    Dice dice = new Dice(seed);
    Mixture mixture = dice.pick(MIXTURES);
    List<String> names = dice.run(mixture.names, 2, 4);
    double[] z =
        Vectors.normalized(names.stream().mapToDouble(name -> dice.between(0.3, 1)).toArray());
    int cut = dice.whole(1, names.size() - 1);
    double top = Arrays.stream(z, 0, cut).sum();
    String light = names.get(cut - 1);
    String heavy = names.get(cut);
    int mistake = Math.floorMod(seed, 8);
    int stages = mistake < 2 ? dice.whole(5, 9) : dice.whole(14, 40);
    String specs =
        switch (mistake) {
          case 0 ->
              share("recovery", "distillate", light, 1 - dice.scale(1e-4, 3e-3))
                  + share("recovery", "bottoms", heavy, 1 - dice.scale(1e-4, 3e-3));
          case 1 ->
              spec("distillate-to-feed: %.4f", top)
                  + share("mole-fraction", "distillate", heavy, dice.scale(1e-5, 1e-3));
          case 2 ->
              spec("reflux-ratio: %.3f", dice.between(0.05, 0.4))
                  + share("mole-fraction", "distillate", heavy, dice.scale(1e-4, 3e-3));
          case 3 ->
              spec("boilup-ratio: %.3f", dice.between(0.05, 0.3))
                  + share("mole-fraction", "bottoms", light, dice.scale(1e-4, 3e-3));
          case 4 ->
              spec("distillate-to-feed: %.4f", top + dice.between(0.2, 0.6) * (1 - top))
                  + share("mole-fraction", "distillate", heavy, dice.scale(1e-3, 1e-2));
          case 5 ->
              spec("reflux-ratio: %.2f", dice.between(1, 5))
                  + spec("distillate-rate: %.1f mol/s", dice.between(101, 200));
          case 6 ->
              spec("reflux-ratio: %.2f", dice.between(1, 4))
                  + spec("reboiler-duty: %.0f MW", dice.between(25, 200));
          default ->
              spec("reflux-ratio: %.2f", dice.between(1, 5))
                  + spec("temperature: {stage: bottom, value: %.0f K}", dice.between(520, 600));
        };
    String composition =
        IntStream.range(0, z.length)
            .mapToObj(i -> String.format(Locale.ROOT, "%s: %.8f", names.get(i), z[i]))
            .collect(Collectors.joining(", "));
    return String.format(
        Locale.ROOT,
        """
        fluid: {model: auto, components: %s}
        column:
          stages: %d
          pressure: %.2f bar
          feeds: [{stage: %d, flow: 100 mol/s, composition: {%s}, vapor-fraction: 0}]
          specs:
        %s""",
        names,
        stages,
        dice.between(mixture.low, mixture.high),
        (stages + 1) / 2,
        composition,
        specs);
  }

  private static String spec(String form, double value) {
    return "    - " + String.format(Locale.ROOT, form, value) + "\n";
  }

  private static String share(String kind, String product, String component, double value) {
    return spec(
        kind + ": {product: " + product + ", component: " + component + ", value: %.6f}", value);
  }
}
