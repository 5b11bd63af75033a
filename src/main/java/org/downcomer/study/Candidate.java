package org.downcomer.study;

import org.downcomer.column.ColumnResult;
import org.downcomer.column.Spec;

/** A column that meets the specs of a {@link Separation}, with what it takes to do so. */
public final class Candidate {
  private final int stages;
  private final int feedStage;
  private final double refluxRatio;
  private final double reboilerDuty;
  private final double condenserDuty;

  Candidate(ColumnResult result) {
    stages = result.column().stages();
    feedStage = result.column().feeds().get(0).stage();
    refluxRatio = result.valueOf(Spec.refluxRatio(1));
    reboilerDuty = result.stage(stages).duty();
    condenserDuty = result.stage(1).duty();
  }

  /** With condenser and reboiler. */
  public int stages() {
    return stages;
  }

  /** Counted from 1 at the top. */
  public int feedStage() {
    return feedStage;
  }

  /** By mole. */
  public double refluxRatio() {
    return refluxRatio;
  }

  /** The heat added, in W. */
  public double reboilerDuty() {
    return reboilerDuty;
  }

  /** The heat added, in W, and so negative. */
  public double condenserDuty() {
    return condenserDuty;
  }
}
