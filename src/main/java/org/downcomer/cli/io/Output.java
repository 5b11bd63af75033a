package org.downcomer.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a command's text goes. A file that is closed before {@link #commit} never appears. */
public class Output implements Closeable {
  protected final Writer writer;
  private final @Nullable OutputStream bytes;

  public Output(Writer writer) {
    this.writer = writer;
    bytes = null;
  }

  public Output(OutputStream stream) {
    writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    bytes = stream;
  }

  /** Only a file takes what is not text. */
  public final OutputStream bytes() {
    return Objects.requireNonNull(bytes);
  }

  public final void write(String text) throws IOException {
    writer.write(text);
  }

  public final void line(String text) throws IOException {
    writer.write(text);
    writer.write('\n');
  }

  public final void flush() throws IOException {
    writer.flush();
  }

  /** Declares the output complete. */
  public void commit() throws IOException {
    flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
