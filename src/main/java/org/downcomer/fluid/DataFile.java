package org.downcomer.fluid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the databank's own tables. Their fields are separated by semicolons and never quoted, so
 * the property package needs no CSV library.
 */
final class DataFile {
  private DataFile() {}

  /** The rows under the header, without comment lines. */
  static List<String[]> rows(String resource) {
    try (InputStream stream = DataFile.class.getResourceAsStream(resource)) {
      if (stream == null) {
        throw new IllegalStateException("the jar lacks its data file " + resource);
      }
      List<String[]> rows = new ArrayList<>();
      for (String line :
          new String(stream.readAllBytes(), StandardCharsets.UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          rows.add(line.strip().split(";", -1));
        }
      }
      return rows.subList(1, rows.size());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
