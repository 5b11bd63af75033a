package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.downcomer.cli.io.Output;
import org.downcomer.cli.io.UsageException;
import org.downcomer.report.study.RowFormat;
import org.downcomer.report.study.StudyRow;
import org.downcomer.study.Sweep;

/** A study's output. It grows in place, so that the rows outlive an interruption. */
final class RowFile extends Output {
  /** No row is this long, so a file that has such a line is something else. */
  private static final int LONGEST_LINE = 64 << 20;

  /**
   * How far a file agrees with a study.
   *
   * @param bytes the length of the header and the whole rows
   * @param fault why the rest is more than a torn line; empty text if it is not
   */
  record Found(long rows, long bytes, String fault) {}

  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private long consumed;

  private RowFile(FileChannel channel) {
    super(new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8)));
    this.channel = channel;
  }

  /** Opens a file as it is, and keeps other studies out of it. */
  static RowFile hold(String file) throws IOException {
    FileChannel channel = FileChannel.open(Path.of(file), CREATE, READ, WRITE);
    if (isTaken(channel)) {
      channel.close();
      throw new UsageException(
          "another study is writing '" + file + "'; give each shard a file of its own");
    }
    return new RowFile(channel);
  }

  private static boolean isTaken(FileChannel channel) {
    try {
      // A place beyond any end, since Windows would bar readers from a locked one.
      return channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocks) {
      // As on some clusters' file systems.
      return false;
    }
  }

  /** Hands over the rows at the file's start that are the sweep's, in its order. */
  Found scan(RowFormat.Resumable format, Sweep<?> sweep, Consumer<StudyRow> sink)
      throws IOException {
    channel.position(0);
    buffer.limit(0);
    consumed = 0;
    String header = format.header();
    String line = header.isEmpty() ? "" : nextLine();
    if (!line.equals(header)) {
      String fault = "its columns are not those of this study in these units";
      return new Found(0, 0, isTorn(line, header) ? "" : fault);
    }
    long rows = 0;
    long bytes = consumed;
    for (line = nextLine(); line.endsWith("\n"); line = nextLine()) {
      Optional<StudyRow> row = format.read(line.substring(0, line.length() - 1));
      if (row.isEmpty()) {
        String fault =
            rows == 0
                ? "its rows are not this study's, as happens when a case file has changed"
                : "what follows its first " + rows + " rows is no row of this study";
        return new Found(rows, bytes, fault);
      } else if (rows == sweep.size() || row.get().index() != sweep.firstIndex() + rows) {
        String point = "point " + (row.get().index() + 1);
        return new Found(rows, bytes, point + " is out of place, as happens with another --shard");
      }
      sink.accept(row.get());
      rows++;
      bytes = consumed;
    }
    // After a whole row the file is surely this study's, whatever a crash left at its end.
    boolean torn = bytes > 0 || isTorn(line, format.opening(sweep.firstIndex()));
    return new Found(rows, bytes, torn ? "" : "it holds something other than this study's rows");
  }

  /** Whether a line lacks its end, and agrees with the expected text as far as both go. */
  private static boolean isTorn(String line, String expected) {
    // The cut may fall within a character, and a crash may leave zeros for unwritten bytes.
    String kept = line.replace("\uFFFD", "").replace("\0", "");
    return !line.endsWith("\n") && (expected.startsWith(kept) || kept.startsWith(expected));
  }

  /** With its line end, unless the file ends first. */
  private String nextLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    byte last = 0;
    while (last != '\n' && line.size() < LONGEST_LINE && (buffer.hasRemaining() || refill())) {
      int start = buffer.position();
      while (last != '\n' && buffer.hasRemaining()) {
        last = buffer.get();
      }
      line.write(buffer.array(), start, buffer.position() - start);
    }
    consumed += line.size();
    return line.size() < LONGEST_LINE ? line.toString(UTF_8) : "\n";
  }

  private boolean refill() throws IOException {
    channel.read(buffer.clear());
    return buffer.flip().hasRemaining();
  }

  /** Drops all but the file's first bytes, and goes on writing there. */
  void keep(long bytes) throws IOException {
    channel.truncate(bytes).position(bytes);
  }

  @Override
  public void commit() throws IOException {
    flush();
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      flush();
    }
  }
}
