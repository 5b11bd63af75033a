package org.downcomer.cli.io;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** One line on standard error that is redrawn as points finish. */
public final class ProgressBar {
  /** The descriptors of the standard streams. */
  public static final int OUT = 1;

  public static final int ERR = 2;

  private static final int WIDTH = 24;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final PrintWriter err;
  private final long total;
  private final long doneBefore;
  private final long began = System.nanoTime();
  private long drawn = began - INTERVAL_NANOS;
  private int shownLength;

  /** The points that an earlier run finished count as done, but not toward the pace. */
  public ProgressBar(PrintWriter err, long doneBefore, long total) {
    this.err = err;
    this.doneBefore = doneBefore;
    this.total = total;
  }

  /** Whether a stream is a terminal. Java itself knows only of input and output together. */
  @SuppressWarnings("SystemConsoleNull") // Where that misleads, --progress off is the cure.
  public static boolean isTerminal(int stream) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  /** Draws the bar, at most ten times a second. At least one point is done in this run. */
  public void show(long done) {
    long now = System.nanoTime();
    if (now - drawn < INTERVAL_NANOS) {
      return;
    }
    drawn = now;
    int filled = (int) (WIDTH * done / total);
    long left = Math.round((now - began) / 1e9 * (total - done) / (done - doneBefore));
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %d%%  %d of %d  %d:%02d:%02d left",
            "#".repeat(filled),
            "-".repeat(WIDTH - filled),
            100 * done / total,
            done,
            total,
            left / 3600,
            left / 60 % 60,
            left % 60);
    err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
    err.flush();
    shownLength = line.length();
  }

  /** Clears the line for other text. Spaces do so on any terminal, as escape codes would not. */
  public void hide() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }
}
