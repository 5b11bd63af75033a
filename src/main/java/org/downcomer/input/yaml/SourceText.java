package org.downcomer.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * A file's name and its text, decoded, with every line ending in a line feed.
 *
 * @param garbled whether it seems to be in a code page other than the one that it was read by
 */
public record SourceText(String name, String text, boolean garbled) {
  /**
   * Western words have their accents one or two at a time, and other scripts come out as runs of
   * them.
   */
  private static final Pattern FOREIGN = Pattern.compile("[^\\x00-\\x7F]{3}");

  public SourceText(String name, String text) {
    this(name, text, false);
  }

  /**
   * Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends.
   *
   * @throws InvalidCaseException if it cannot be read or is larger than the limit
   */
  public static SourceText read(String name, int mostMegabytes) {
    File file = new File(name);
    if (file.isDirectory()) {
      throw new InvalidCaseException(name, "this is a folder; name the files in it");
    } else if (!file.exists()) {
      throw new InvalidCaseException(name, "there is no such file");
    }
    int most = mostMegabytes << 20;
    // The buffer's readNBytes, unlike the file's, also serves a pipe.
    try (InputStream in = new BufferedInputStream(new FileInputStream(file))) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw new InvalidCaseException(
            name, "the file is larger than the limit of " + mostMegabytes + " MB");
      }
      return decode(name, bytes);
    } catch (IOException unreadable) {
      throw new InvalidCaseException(name, "cannot read the file: " + unreadable.getMessage());
    }
  }

  public static SourceText decode(String name, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    boolean legacy = charset.equals(UTF_8) && !Arrays.equals(text.getBytes(UTF_8), bytes);
    if (legacy) {
      text = decodeLegacy(bytes);
    }
    return new SourceText(
        name,
        text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n'),
        legacy && FOREIGN.matcher(text).find());
  }

  /** Takes each byte that is not UTF-8 for Windows-1252, since files get pasted together. */
  private static String decodeLegacy(byte[] bytes) {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, legacy));
    }
    return out.flip().toString();
  }

  /** Told by the byte-order mark, or by the zero bytes of a first character in ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 4) {
      return UTF_8;
    } else if (bytes[0] == 0 && bytes[1] == 0) {
      return Charset.forName("UTF-32BE");
    } else if (bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    return bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) ? UTF_16LE : UTF_8;
  }

  /** The line of a number from 1; empty if there is none. */
  String line(int number) {
    int start = 0;
    for (int k = 1; k < number && start >= 0; k++) {
      int end = text.indexOf('\n', start);
      start = end < 0 ? -1 : end + 1;
    }
    if (number < 1 || start < 0) {
      return "";
    }
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }

  /** The text with a space for each control character, which a terminal might obey. */
  public static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      characters[k] = Character.isISOControl(characters[k]) ? ' ' : characters[k];
    }
    return new String(characters);
  }

  /** A file that this one names, which lies beside it unless its path is absolute. */
  public String sibling(String other) {
    return new File(other).isAbsolute()
        ? other
        : new File(new File(name).getParentFile(), other).getPath();
  }
}
