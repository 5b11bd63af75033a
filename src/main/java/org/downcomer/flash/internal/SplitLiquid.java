package org.downcomer.flash.internal;

import static org.downcomer.fluid.HelmholtzModel.GAS_CONSTANT;

import java.util.OptionalDouble;
import org.downcomer.fluid.CompressibilityLimits;
import org.downcomer.fluid.Fluid;
import org.downcomer.fluid.HelmholtzTerms.Detail;
import org.downcomer.fluid.PhaseKind;
import org.downcomer.fluid.Root;
import org.downcomer.fluid.internal.PhaseProperties;
import org.downcomer.numerics.Vectors;
import org.downcomer.stability.internal.LiquidSplitTest;

/**
 * A liquid that splits in two where that lowers its Gibbs energy, and still answers as one phase:
 * with the pair's fugacities over the whole's mole fractions, and the pair's enthalpy. So a stage
 * or a bubble point with two liquids has the same equations as with one. Every component must be
 * present.
 *
 * <p>A whole stability test at each evaluation would cost more than all else. Unless {@link
 * #setThorough} asks for it, only liquids like those already found are looked for.
 */
public final class SplitLiquid implements PhaseProperties {
  /** A smaller liquid is left dissolved, since the derivatives of the pair lose its digits. */
  private static final double LEAST_FRACTION = 1e-11;

  private final Feed feed;
  private final boolean allowed;
  private final PhaseProperties whole;
  private final PhaseSet pair;
  private final GibbsMinimizer minimizer;
  private final LiquidSplitTest test;
  private final SplitResponse response;

  /** The last split that was found anywhere. */
  private final TieLine latest;

  private TieLine here;
  private boolean thorough;
  private boolean split;

  /** It never splits if the fluid holds its liquid together. */
  public SplitLiquid(Fluid fluid) {
    feed = Feed.workspace(fluid);
    allowed = !fluid.holdsOneLiquid() && feed.model.canSplit();
    whole = feed.model.newPhase();
    pair = new PhaseSet(feed, Root.LIQUID);
    minimizer = new GibbsMinimizer(pair, feed.size);
    test = new LiquidSplitTest(fluid);
    response = new SplitResponse(feed.size);
    latest = new TieLine(feed.size);
    here = latest;
  }

  /** Whether a liquid that is not split already gets the whole stability test. */
  public void setThorough(boolean on) {
    thorough = on;
  }

  /** Makes the next evaluations start from, and update, what is known of one place. */
  public void moveTo(TieLine place) {
    here = place;
  }

  @Override
  public void evaluate(double t, double p, double[] fractions, Root root, Detail detail) {
    for (int i = 0; i < feed.size; i++) {
      feed.z[i] = Math.max(Feed.NEGLIGIBLE, fractions[i]);
    }
    split = allowed && here.known && resumes(t, p);
    if (!split) {
      whole.evaluate(t, p, fractions, Root.LIQUID, detail);
      split = allowed && findsSecondLiquid(t, p) && grows(t, p);
    }
    if (!split) {
      here.known &= here.equals(latest);
      return;
    }
    if (thorough && feed.size > 2 && feed.model.equationOfState().isEmpty()) {
      takeStablestPair(t, p);
    }
    here.set(pair.x[0], pair.x[1]);
    latest.set(pair.x[0], pair.x[1]);
    response.set(pair);
    derive(detail);
  }

  /**
   * Next to a region of three liquids, a third may displace one of the pair. If all three stay, so
   * does the pair.
   */
  private void takeStablestPair(double t, double p) {
    if (!test.splits(t, p, pair.x[0])) {
      return;
    }
    double[] first = pair.x[0].clone();
    double[] second = pair.x[1].clone();
    pair.add(test.secondLiquid());
    pair.substitute();
    if (!settles()) {
      pair.reset(t, p);
      pair.replace(first, second);
      pair.substitute();
      settles();
    }
  }

  private boolean resumes(double t, double p) {
    pair.reset(t, p);
    pair.replace(here.ends[0], here.ends[1]);
    pair.substitute();
    return settles();
  }

  private boolean findsSecondLiquid(double t, double p) {
    return (here.known && test.splitsToward(whole, feed.z, here.ends))
        || (latest.known && !here.equals(latest) && test.splitsToward(whole, feed.z, latest.ends))
        || (thorough && test.splits(t, p, feed.z));
  }

  private boolean grows(double t, double p) {
    pair.reset(t, p);
    pair.add(test.secondLiquid());
    pair.substitute();
    return settles();
  }

  private boolean settles() {
    boolean two =
        pair.count == 2 && minimizer.minimize(0) && pair.count == 2 && pair.gibbs < pair.roundOff;
    for (int k = 0; two && k < 2; k++) {
      PhaseProperties liquid = pair.states[k];
      two =
          pair.beta[k] > LEAST_FRACTION
              && liquid.isDense()
              && feed.model.canBoil(liquid.temperature(), pair.x[k]);
    }
    return two;
  }

  @Override
  public void derive(Detail detail) {
    if (!split) {
      whole.derive(detail);
    } else if (detail != Detail.FUGACITY) {
      response.differentiate(pair);
    }
  }

  /**
   * Whether the last evaluation found two liquids. All methods that take a liquid, 0 or 1, need
   * that.
   */
  public boolean isSplit() {
    return split;
  }

  /** Its share of the moles. */
  public double fraction(int liquid) {
    return pair.beta[liquid];
  }

  /** Its mole fractions, in an array that the next evaluation overwrites. */
  public double[] composition(int liquid) {
    return pair.x[liquid];
  }

  /** Its own properties. */
  public PhaseProperties phase(int liquid) {
    return pair.states[liquid];
  }

  /** The share of a component that is in it. */
  public double share(int liquid, int component) {
    return response.shares[liquid][component];
  }

  /** n d ln(share) / dn_j, or d ln(share) / dT if j is the number of components. */
  public double shareSlope(int liquid, int component, int j) {
    return (liquid == 0 ? 1 : -1)
        * response.shares[1 - liquid][component]
        * response.shifts[j][component];
  }

  /**
   * The liquid of the lower mass density; without molar masses, that of the larger molar volume.
   */
  public int lighter() {
    return density(0) <= density(1) ? 0 : 1;
  }

  private double density(int liquid) {
    double mass = 0;
    for (int i = 0; i < feed.size; i++) {
      OptionalDouble molarMass = feed.component(i).molarMass();
      if (molarMass.isEmpty()) {
        return 1 / phase(liquid).molarVolume().orElseThrow();
      }
      mass += pair.x[liquid][i] * molarMass.getAsDouble();
    }
    return mass / phase(liquid).molarVolume().orElseThrow();
  }

  private PhaseProperties any() {
    return split ? pair.states[0] : whole;
  }

  private double mean(double first, double second) {
    return pair.beta[0] * first + pair.beta[1] * second;
  }

  @Override
  public double temperature() {
    return any().temperature();
  }

  @Override
  public double pressure() {
    return any().pressure();
  }

  @Override
  public double[] lnPhi() {
    return split ? response.lnPhi : whole.lnPhi();
  }

  @Override
  public double[] lnPhiT() {
    return split ? response.lnPhiT : whole.lnPhiT();
  }

  @Override
  public double[] lnPhiP() {
    return split ? response.lnPhiP : whole.lnPhiP();
  }

  @Override
  public double[][] lnPhiN() {
    return split ? response.lnPhiN : whole.lnPhiN();
  }

  @Override
  public double residualGibbsOverRt() {
    return Vectors.dot(feed.z, lnPhi());
  }

  @Override
  public double residualEnthalpy() {
    return split
        ? mean(phase(0).residualEnthalpy(), phase(1).residualEnthalpy())
        : whole.residualEnthalpy();
  }

  @Override
  public double partialResidualEnthalpy(int component) {
    return split ? response.enthalpies[component] : whole.partialResidualEnthalpy(component);
  }

  @Override
  public double residualEntropy() {
    return residualEnthalpy() / temperature() - GAS_CONSTANT * residualGibbsOverRt();
  }

  @Override
  public double residualHeatCapacity() {
    return split ? response.heatCapacity : whole.residualHeatCapacity();
  }

  /** Of a pair, that of the liquid that is nearer to a vapor. */
  @Override
  public double lightness() {
    return split ? Math.max(phase(0).lightness(), phase(1).lightness()) : whole.lightness();
  }

  @Override
  public boolean isDense() {
    return any().isDense();
  }

  @Override
  public double swelling(int component) {
    return split ? 0 : whole.swelling(component);
  }

  @Override
  public boolean passes(CompressibilityLimits limits, PhaseKind wanted) {
    return split || whole.passes(limits, wanted);
  }

  @Override
  public double roundOffGrowth() {
    return any().roundOffGrowth();
  }

  @Override
  public OptionalDouble molarVolume() {
    return split
        ? OptionalDouble.of(
            mean(phase(0).molarVolume().orElseThrow(), phase(1).molarVolume().orElseThrow()))
        : whole.molarVolume();
  }
}
