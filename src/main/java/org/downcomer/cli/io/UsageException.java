package org.downcomer.cli.io;

/** A command line that cannot be obeyed. The message gives the cause and the cure. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
