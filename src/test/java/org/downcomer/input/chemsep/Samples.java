package org.downcomer.input.chemsep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A made-up ChemSep file, and changes to it. */
public final class Samples {
  private Samples() {}

  /** The file, with each text at an even position changed to the next. */
  public static String sep(String... changes) {
    try {
      String text =
          Files.readString(Path.of("src/test/resources/chemsep/solvents.sep"))
              .replace("\r\n", "\n");
      for (int k = 0; k < changes.length; k += 2) {
        if (!text.contains(changes[k])) {
          throw new AssertionError("no such text: " + changes[k]);
        }
        text = text.replace(changes[k], changes[k + 1]);
      }
      return text;
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }
}
