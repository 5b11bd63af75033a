package org.downcomer.fluid;

/** The two tests of a root that Poling, Grens and Prausnitz (1981) compare. */
public final class RootDiagnosis {
  private final RootClass byCompressibility;
  private final double molarVolume;
  private final double pseudocriticalVolume;

  RootDiagnosis(RootClass byCompressibility, double molarVolume, double pseudocriticalVolume) {
    this.byCompressibility = byCompressibility;
    this.molarVolume = molarVolume;
    this.pseudocriticalVolume = pseudocriticalVolume;
  }

  /** The verdict of eqs. 3 and 4. */
  public RootClass byCompressibility() {
    return byCompressibility;
  }

  /** Whether the root passes as neither phase, so that its derivatives should not be trusted. */
  public boolean hasSpuriousDerivatives() {
    return byCompressibility == RootClass.SPURIOUS;
  }

  /** Liquid below the pseudocritical volume, else vapor. This test misses spurious derivatives. */
  public PhaseKind byVolume() {
    return molarVolume < pseudocriticalVolume ? PhaseKind.LIQUID : PhaseKind.VAPOR;
  }

  /** In m3/mol. */
  public double pseudocriticalVolume() {
    return pseudocriticalVolume;
  }
}
