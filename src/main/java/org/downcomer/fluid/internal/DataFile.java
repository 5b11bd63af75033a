package org.downcomer.fluid.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the databank's own tables, read on first use. Its fields are separated by semicolons and
 * never quoted, so the property package needs no CSV library.
 */
public final class DataFile {
  private final String name;

  /** A race only reads the file twice. */
  private volatile @Nullable String text;

  public DataFile(String name) {
    this.name = name;
  }

  /** The rows under the header, without comment lines. */
  public List<String[]> rows() {
    List<String[]> rows = new ArrayList<>();
    for (String line : text().split("\n", -1)) {
      if (!line.isBlank() && !line.startsWith("#")) {
        rows.add(line.strip().split(";", -1));
      }
    }
    return rows.subList(1, rows.size());
  }

  /** The row that starts with the given fields; null if none does. It parses no other. */
  public String @Nullable [] row(String... key) {
    String all = text();
    int start = all.indexOf("\n" + String.join(";", key) + ";") + 1;
    return start == 0
        ? null
        : all.substring(start, all.indexOf('\n', start)).strip().split(";", -1);
  }

  private String text() {
    String known = text;
    if (known == null) {
      try (InputStream stream =
          DataFile.class.getResourceAsStream("/org/downcomer/fluid/" + name)) {
        if (stream == null) {
          throw new IllegalStateException("the jar lacks its data file " + name);
        }
        known = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        text = known;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return known;
  }
}
