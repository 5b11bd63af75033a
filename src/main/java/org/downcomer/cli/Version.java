package org.downcomer.cli;

/** The program's name and release. */
final class Version {
  private Version() {}

  /** The release comes from the jar's manifest. */
  static String text() {
    String release = Version.class.getPackage().getImplementationVersion();
    return "Downcomer " + (release == null ? "(unpackaged build)" : release);
  }
}
