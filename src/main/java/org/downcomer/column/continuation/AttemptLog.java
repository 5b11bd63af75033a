package org.downcomer.column.continuation;

import java.util.ArrayList;
import java.util.List;
import org.downcomer.column.ColumnResult.Method;
import org.downcomer.column.newton.IterationLog;

/** The attempts of a solve as its result lists them, each with its share of the Newton steps. */
public final class AttemptLog {
  /** One attempt. */
  public record Entry(Method method, int iterations, boolean succeeded) {}

  private final IterationLog log;
  private final List<Entry> entries = new ArrayList<>();
  private int firstStep;
  private int depth;

  public AttemptLog(IterationLog log) {
    this.log = log;
  }

  public List<Entry> entries() {
    return List.copyOf(entries);
  }

  /** Ends an attempt with the steps taken since the last one, and passes its outcome on. */
  public boolean record(Method method, boolean succeeded) {
    if (depth == 0) {
      entries.add(new Entry(method, log.iterations() - firstStep, succeeded));
      firstStep = log.iterations();
    }
    return succeeded;
  }

  /** Until {@link #endGroup}, all attempts count as one. */
  public void beginGroup() {
    depth++;
  }

  /** Records the attempts since {@link #beginGroup} as one, and passes its outcome on. */
  public boolean endGroup(Method method, boolean succeeded) {
    depth--;
    return record(method, succeeded);
  }
}
