package org.downcomer.cli;

/** A command line that cannot be obeyed. The message gives the cause and the cure. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
