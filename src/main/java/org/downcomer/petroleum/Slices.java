package org.downcomer.petroleum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.downcomer.fluid.Component;
import org.downcomer.fluid.activity.LiquidData;

/**
 * One assay between given boundaries: the standard volume, mass and boiling point of each slice,
 * for a unit of the oil's volume.
 */
final class Slices {
  /** An analysis of light ends is taken to be complete up to this boiling point in K. */
  private static final double PENTANE = 310;

  final double[] volumes;

  /** Volume times specific gravity. */
  final double[] masses;

  final double[] boilingPoints;
  final Map<Component, Double> lightVolumes = new LinkedHashMap<>();

  Slices(Assay assay, double[] boundaries) {
    int count = boundaries.length + 1;
    volumes = new double[count];
    masses = new double[count];
    boilingPoints = new double[count];
    double[] amounts = amounts(assay, boundaries);
    double[] gravities = new double[count];
    for (int k = 0; k < count; k++) {
      double from = k == 0 ? 0 : assay.tbp().share(boundaries[k - 1]);
      double to = k == count - 1 ? 1 : assay.tbp().share(boundaries[k]);
      boilingPoints[k] =
          Math.max(
              Correlation.LIGHTEST, Math.min(Correlation.HEAVIEST, assay.tbp().mean(from, to)));
      gravities[k] = Gravity.watson(boilingPoints[k], 1) / assay.watson((from + to) / 2);
    }
    double scale = scaleToBulk(assay, amounts, gravities);
    double total = 0;
    for (int k = 0; k < count; k++) {
      volumes[k] = amounts[k] / (assay.isByMass() ? scale * gravities[k] : 1);
      masses[k] = volumes[k] * scale * gravities[k];
      total += volumes[k];
    }
    for (Map.Entry<Component, Double> end : assay.lightEnds().entrySet()) {
      double volume = end.getValue() / (assay.isByMass() ? Gravity.of(end.getKey()) : 1);
      lightVolumes.put(end.getKey(), volume);
      total += volume;
    }
    double whole = total;
    lightVolumes.replaceAll((component, volume) -> volume / whole);
    Arrays.setAll(volumes, k -> volumes[k] / whole);
    Arrays.setAll(masses, k -> masses[k] / whole);
  }

  /**
   * On the assay's own basis. Each light end is taken out of the slice that it boils in, and out of
   * the next ones if that has too little.
   */
  private static double[] amounts(Assay assay, double[] boundaries) {
    double[] amounts = new double[boundaries.length + 1];
    double rest = 1 - assay.lightEnds().values().stream().mapToDouble(share -> share).sum();
    double taken = 0;
    for (int k = 0; k < boundaries.length; k++) {
      double below = assay.tbp().share(boundaries[k]);
      // Where the curve is only carried on, the analysis of the light ends is the better witness.
      boolean analysed = false;
      for (Map.Entry<Component, Double> end : assay.lightEnds().entrySet()) {
        double boilingPoint = LiquidData.of(end.getKey()).normalBoilingPoint();
        below -= boilingPoint <= boundaries[k] ? end.getValue() : 0;
        analysed |= Math.min(PENTANE, boilingPoint) > boundaries[k];
      }
      below =
          analysed && boundaries[k] < assay.trueBoilingPoint(assay.points().get(0).share())
              ? 0
              : below;
      amounts[k] = Math.max(0, Math.min(rest, below) - taken);
      taken += amounts[k];
    }
    amounts[boundaries.length] = rest - taken;
    return amounts;
  }

  /** Volumes add, so a gravity is a mean by volume, and its inverse a mean by mass. */
  private static double scaleToBulk(Assay assay, double[] amounts, double[] gravities) {
    if (assay.bulkGravity().isEmpty()) {
      return 1;
    }
    int power = assay.isByMass() ? -1 : 1;
    double wanted = Math.pow(assay.bulkGravity().getAsDouble(), power);
    for (Map.Entry<Component, Double> end : assay.lightEnds().entrySet()) {
      wanted -= end.getValue() * Math.pow(Gravity.of(end.getKey()), power);
    }
    return Math.pow(
        wanted
            / IntStream.range(0, amounts.length)
                .mapToDouble(k -> amounts[k] * Math.pow(gravities[k], power))
                .sum(),
        power);
  }
}
