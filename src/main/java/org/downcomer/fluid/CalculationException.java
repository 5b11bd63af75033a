package org.downcomer.fluid;

/** A calculation on valid input that has no answer, or found none. The message gives the cause. */
public class CalculationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CalculationException(String message) {
    super(message);
  }
}
