package org.downcomer.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Texts that ship with the program. */
public final class Resources {
  private Resources() {}

  /** The text at a path from the root of the class path. */
  public static String text(String path) {
    try (InputStream in = Resources.class.getClassLoader().getResourceAsStream(path)) {
      if (in == null) {
        throw new IOException("there is no such resource");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new IllegalStateException("this installation lacks " + path, unreadable);
    }
  }
}
