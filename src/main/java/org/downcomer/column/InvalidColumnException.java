package org.downcomer.column;

import java.util.ArrayList;
import java.util.List;

/** A column that is wrongly put together. It lists every fault that was found. */
public final class InvalidColumnException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * One fault.
   *
   * @param place the part of the column in the case file's terms, with lists counted from 0, such
   *     as {@code feeds[1].stage} or {@code specs}
   * @param message what is wrong and what to change
   */
  public record Fault(String place, String message) {}

  private final transient List<Fault> faults;

  InvalidColumnException(List<Fault> faults) {
    super(describe(faults));
    this.faults = List.copyOf(faults);
  }

  /** The faults, at least one. */
  public List<Fault> faults() {
    return faults;
  }

  private static String describe(List<Fault> faults) {
    List<String> lines = new ArrayList<>();
    for (Fault fault : faults) {
      lines.add(fault.place() + ": " + fault.message());
    }
    return String.join("; ", lines);
  }
}
