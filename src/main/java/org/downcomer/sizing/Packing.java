package org.downcomer.sizing;

import java.util.List;
import org.downcomer.numerics.Require;
import org.downcomer.sizing.internal.Robbins;
import org.downcomer.sizing.internal.Stichlmair;
import org.jspecify.annotations.Nullable;

/** An immutable packing: one of the catalog, or one with constants of your own. */
public final class Packing {
  /**
   * Packing factors are Perry's (7th edition, Table 14-7). For a structured packing one factor
   * serves for both. The particle constants are at third hand, except for the Berl saddles of
   * Stichlmair's own example.
   */
  private static final List<Packing> CATALOG =
      List.of(
          random("pall-metal", 16, 256, 262),
          random("pall-metal", 25, 183, 174),
          random("pall-metal", 38, 131, 91),
          random("pall-metal", 50, 89, 79),
          random("pall-metal", 90, 59, 46),
          random("pall-plastic", 25, 180, 180),
          random("pall-plastic", 50, 85, 82),
          random("pall-plastic", 90, 56, 39),
          random("imtp", 25, 134, 141),
          random("imtp", 40, 79, 85),
          random("imtp", 50, 59, 56),
          random("raschig-ceramic", 25, 587, 492),
          random("raschig-ceramic", 50, 213, 230),
          new Packing("berl-ceramic-25", new Stichlmair(260, 0.68, 32, 7, 1), null, 0.45, 0.025),
          random("berl-ceramic", 50, 150, 102),
          structured("mellapak-125y", 125, 33),
          structured("mellapak-250y", 250, 66),
          structured("mellapak-350y", 350, 75),
          ofParticles("flexipac-250y", 250, 0.99, 0.866, -0.088, 0.698),
          ofParticles("sulzer-bx", 450, 0.86, 15, 2, 0.35),
          ofParticles("montz-b1-100", 100, 0.99, 3, 7, 1),
          ofParticles("montz-b1-200", 200, 0.98, 2, 4, 1),
          ofParticles("montz-b1-300", 300, 0.97, 2, 3, 0.9));

  private final String name;
  final @Nullable Stichlmair particles;
  final @Nullable Robbins factors;
  private final double hetp;

  /** Of a random packing, in m; else 0. */
  final double size;

  private Packing(
      String name,
      @Nullable Stichlmair particles,
      @Nullable Robbins factors,
      double hetp,
      double size) {
    this.name = name;
    this.particles = particles;
    this.factors = factors;
    this.hetp = hetp;
    this.size = size;
  }

  // The heights of a stage are Kister's rules of thumb (Distillation Design, 1992).
  private static Packing random(String kind, int millimeters, double factor, double dryFactor) {
    return new Packing(
        kind + "-" + millimeters,
        null,
        new Robbins(factor, dryFactor),
        0.018 * millimeters,
        millimeters / 1e3);
  }

  private static Packing structured(String name, double area, double factor) {
    return new Packing(name, null, new Robbins(factor, factor), 100 / area + 0.1, 0);
  }

  /**
   * With the constants of Stichlmair, Bravo and Fair, and an area in m2/m3. Its usual stage is that
   * of a structured packing.
   */
  public static Packing ofParticles(
      String name, double area, double voidage, double c1, double c2, double c3) {
    if (!(voidage > 0.3 && voidage < 1) || c2 < -2 * Math.sqrt(c1 * c3)) {
      throw new IllegalArgumentException(
          "a packing's voidage lies between 0.3 and 1, and its friction factor stays above zero; check its constants");
    }
    return new Packing(
        name,
        new Stichlmair(
            Require.positive("a packing's area", area),
            voidage,
            Require.nonNegative("c1", c1),
            Require.finite("c2", c2),
            Require.positive("c3", c3)),
        null,
        100 / area + 0.1,
        0);
  }

  /** With its packing factor and Robbins's dry one in 1/m, and the height of a stage in m. */
  public static Packing ofFactors(String name, double factor, double dryFactor, double hetp) {
    return new Packing(
        name,
        null,
        new Robbins(
            Require.positive("a packing factor", factor),
            Require.positive("a packing factor", dryFactor)),
        Require.positive("an HETP", hetp),
        0);
  }

  /** Each is named for its kind and its size, as pall-metal-50 and mellapak-250y are. */
  public static List<Packing> catalog() {
    return CATALOG;
  }

  /** What it is called. */
  public String name() {
    return name;
  }

  /** The height in m of a stage, unless a section has its own. */
  public double hetp() {
    return hetp;
  }
}
