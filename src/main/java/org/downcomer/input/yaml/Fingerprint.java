package org.downcomer.input.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.downcomer.numerics.Spelling;

/** A short digest of parsed files. Saved rows hold it, so its recipe must never change. */
public final class Fingerprint {
  private static final int BYTES = 6;

  private Fingerprint() {}

  /** It starts with a letter, so that no spreadsheet takes it for a number. */
  public static String of(List<Node> trees) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      trees.forEach(tree -> add(tree, digest));
      return "s" + HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  private static void add(Node node, MessageDigest digest) {
    add(node.keys().size() + " " + node.children().size() + " " + node.text(), digest);
    node.keys().forEach(key -> add(key.written(), digest));
    node.children().forEach(child -> add(child, digest));
  }

  /**
   * Digests count text as tidied: narrow, with plain quotes, and without its lines that start with
   * a hash.
   */
  private static void add(String written, MessageDigest digest) {
    String text = Spelling.narrow(written).replaceAll("[“”]", "\"").replaceAll("\n *#.*", "\n");
    digest.update((text.length() + ":" + text).getBytes(UTF_8));
  }
}
