package org.downcomer.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;

/** Where a command's text goes. A file that is closed before {@link #commit} never appears. */
class Output implements Closeable {
  final Writer writer;

  Output(Writer writer) {
    this.writer = writer;
  }

  final void write(String text) throws IOException {
    writer.write(text);
  }

  final void line(String text) throws IOException {
    writer.write(text);
    writer.write('\n');
  }

  final void flush() throws IOException {
    writer.flush();
  }

  /** Declares the output complete. */
  void commit() throws IOException {
    flush();
  }

  @Override
  public void close() throws IOException {
    flush();
  }
}
