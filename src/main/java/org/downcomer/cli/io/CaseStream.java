package org.downcomer.cli.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.SourceText;
import org.jspecify.annotations.Nullable;

/**
 * The cases on standard input, each as soon as it is whole. One ends at a line of {@code ---} or
 * {@code ...}, at the end of the input, or with its line if that is a whole JSON object.
 */
public final class CaseStream {
  /** What stands for it on a command line. */
  public static final String NAME = "-";

  private static final int MOST_BYTES = 10 << 20;
  private final InputStream in;
  private boolean ended;

  public CaseStream(InputStream in) {
    this.in = in;
  }

  /**
   * Null after the last.
   *
   * @throws InvalidCaseException if one is too large, which also ends the stream
   */
  public @Nullable SourceText next() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    boolean begun = false;
    while (!ended) {
      byte[] bytes = line(MOST_BYTES - text.size());
      String line = SourceText.decode(NAME, bytes).text().stripTrailing();
      if (line.matches("(---|\\.\\.\\.)(\\s+#.*)?")) {
        if (begun) {
          break;
        }
        text.reset();
        continue;
      }
      text.write(bytes);
      if (!begun
          && line.startsWith("{")
          && line.endsWith("}")
          && line.chars().filter(c -> c == '{').count()
              <= line.chars().filter(c -> c == '}').count()) {
        begun = true;
        break;
      }
      begun |= !line.isBlank() && !line.strip().startsWith("#");
    }
    return begun ? SourceText.decode(NAME, text.toByteArray()) : null;
  }

  private byte[] line(int most) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    while (line.size() <= most) {
      int next = in.read();
      ended = next < 0;
      if (!ended) {
        line.write(next);
      }
      if (ended || next == '\n') {
        return line.toByteArray();
      }
    }
    ended = true;
    throw new InvalidCaseException(NAME, "a case is larger than the limit of 10 MB");
  }
}
