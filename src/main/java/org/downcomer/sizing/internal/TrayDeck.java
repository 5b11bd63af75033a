package org.downcomer.sizing.internal;

import java.util.Optional;
import org.downcomer.numerics.Bisection;
import org.downcomer.sizing.Rating;
import org.downcomer.sizing.Section;
import org.downcomer.sizing.StageLoad;

/**
 * The trays of a section at a diameter in m.
 *
 * @param downcomers their share of the cross-section, at each end of the liquid's path
 */
public record TrayDeck(Section section, double diameter, double downcomers, int passes)
    implements Device {
  /** A steel valve of 16 gauge, in kg/m2. */
  private static final double DISC = 0.001524 * 7850;

  /**
   * Near a critical point the correlations would give no capacity at all, so they get at least so
   * many N/m.
   */
  public static final double LEAST_TENSION = 1e-3;

  /** Each pass's weir is the chord of its own share of the downcomers. */
  public double weirLength() {
    double angle =
        Bisection.lastPassing(
            t -> t - Math.sin(t) < 2 * Math.PI * downcomers / passes, 0, Math.PI, 40);
    return passes * diameter * Math.sin(angle / 2);
  }

  public double holeVelocity(StageLoad load) {
    return load.vaporVolumeFlow() / (area() * (1 - 2 * downcomers) * section.holeArea());
  }

  /** On the net area, in m/s. */
  public double floodVelocity(StageLoad load) {
    double liquid = load.liquid().density();
    double vapor = load.vapor().density();
    double tension = Math.max(LEAST_TENSION, load.liquid().surfaceTension());
    double capacity =
        section.isByKisterHaas()
            ? JetFlood.kisterHaas(
                section.holeDiameter(),
                JetFlood.transitionHeight(
                    section.holeDiameter(),
                    section.holeArea(),
                    load.liquidVolumeFlow() / weirLength(),
                    liquid),
                section.spacing(),
                tension,
                liquid,
                vapor)
            : JetFlood.fair(load.flowParameter(), section.spacing(), tension, section.holeArea());
    return section.foaming() * capacity * Math.sqrt((liquid - vapor) / vapor);
  }

  @Override
  public double flooding(StageLoad load) {
    return load.vaporVolumeFlow() / (area() * (1 - downcomers) * floodVelocity(load));
  }

  @Override
  public Rating rate(StageLoad load) {
    double weir = weirLength();
    double weirLoad = load.liquidVolumeFlow() / weir;
    double liquid = load.liquid().density();
    double vapor = load.vapor().density();
    double holes = holeVelocity(load);
    double apron =
        load.liquidVolumeFlow() / Math.min(area() * downcomers, weir * section.clearance());
    boolean ballast = section.kind() == Section.Kind.BALLAST_VALVE;
    double crest = ballast ? TrayHeads.ballastCrest(weirLoad) : TrayHeads.crest(weirLoad);
    double depth = section.weirHeight() + crest;
    TrayHeads.KleinValve valve =
        TrayHeads.KleinValve.of(
            section.kind() == Section.Kind.VENTURI_VALVE, DISC, section.deckThickness());
    double head =
        switch (section.kind()) {
          case SIEVE ->
              TrayHeads.drySieve(
                      holes,
                      TrayCharts.orificeCoefficient(
                          section.deckThickness() / section.holeDiameter(), section.holeArea()),
                      vapor / liquid)
                  + depth
                  + TrayHeads.residual(liquid);
          case BALLAST_VALVE ->
              TrayHeads.ballastTotal(
                  TrayHeads.dryBallast(holes, DISC, section.deckThickness(), vapor, liquid),
                  crest,
                  section.weirHeight());
          default ->
              valve.dry(holes, vapor, liquid)
                  + depth * TrayHeads.aeration(holes * section.holeArea() * Math.sqrt(vapor));
        };
    double backup =
        ballast
            ? TrayHeads.ballastBackup(depth, head, apron, vapor, liquid)
            : depth + head + TrayHeads.underApron(apron);
    double weeping =
        section.kind() == Section.Kind.SIEVE
            ? TrayHeads.weepVelocity(depth, section.holeDiameter(), vapor)
            : valve.lifting(vapor);
    double flooding = flooding(load);
    return new Rating(
        load,
        flooding,
        liquid * GRAVITY * head,
        Optional.of(
            new Rating.Tray(
                backup,
                backup / ((section.spacing() + section.weirHeight()) / 2),
                area() * downcomers * backup / load.liquidVolumeFlow(),
                weirLoad,
                weeping / holes,
                TrayCharts.entrainment(load.flowParameter(), flooding))));
  }
}
