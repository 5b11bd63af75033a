package org.downcomer.input.file;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.downcomer.input.chemsep.HostFlowsheet;
import org.downcomer.input.chemsep.Translation;
import org.downcomer.input.fluid.CaseFluid;
import org.downcomer.input.yaml.InvalidCaseException;
import org.downcomer.input.yaml.Node;
import org.downcomer.input.yaml.NodePath;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.input.yaml.YamlTree;
import org.jspecify.annotations.Nullable;

/** A parsed case file. It is immutable, and safe to share between threads. */
public final class CaseFile {
  private static final int MOST_MEGABYTES = 10;

  /** A fluid and the very node that it was read from. */
  private record KnownFluid(Node node, CaseFluid fluid) {}

  private final SourceText source;
  private final Node root;

  /** The tree as the file has it, before a study changed any value. */
  private final Node original;

  /** Shared with changed copies, so that a study builds an unchanged fluid once. */
  private final AtomicReference<KnownFluid> known;

  /** Null unless the file is ChemSep's. */
  private final @Nullable Translation translation;

  private CaseFile(
      SourceText source,
      Node root,
      Node original,
      AtomicReference<KnownFluid> known,
      @Nullable Translation translation) {
    this.translation = translation;
    this.original = original;
    this.source = source;
    this.root = root;
    this.known = known;
  }

  /**
   * Parses a file.
   *
   * @throws InvalidCaseException if it cannot be read or is not YAML
   */
  public static CaseFile read(String file) {
    List<SourceText> all = sources(file);
    if (all.size() > 1) {
      throw new InvalidCaseException(
          file,
          "this flowsheet holds "
              + all.size()
              + " ChemSep columns; 'downcomer import' writes a case for each");
    }
    return of(all.get(0));
  }

  /** The text of a file, or that of each ChemSep column in a flowsheet of another program. */
  public static List<SourceText> sources(String file) {
    return HostFlowsheet.suits(file)
        ? HostFlowsheet.columns(file)
        : List.of(SourceText.read(file, MOST_MEGABYTES));
  }

  /** Parses a file. */
  public static CaseFile read(Path file) {
    return read(file.toString());
  }

  /** Parses text that is decoded already. ChemSep's is translated first. */
  public static CaseFile of(SourceText given) {
    Translation translation = Translation.suits(given) ? Translation.of(given) : null;
    SourceText source =
        translation == null
            ? given
            : new SourceText(given.name() + " as imported", translation.text());
    Node root = YamlTree.parse(source);
    return new CaseFile(source, root, root, new AtomicReference<>(), translation);
  }

  /** Empty unless the file is ChemSep's. */
  public Optional<Translation> translation() {
    return Optional.ofNullable(translation);
  }

  /** Parses text, which messages will call by the given name. */
  public static CaseFile parse(String name, String text) {
    return of(new SourceText(name, text));
  }

  /** The file's path as it was given, and its text. */
  public SourceText source() {
    return source;
  }

  public Node root() {
    return root;
  }

  /** The case's {@code name}, or else the file's without its ending. */
  public String name() {
    Node name = root.get("name");
    if (name != null && !name.text().isEmpty()) {
      return name.text();
    }
    String file = new File(source.name()).getName();
    return file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  /** Whether the file has a top-level key. */
  public boolean has(String section) {
    return root.get(section) != null;
  }

  /**
   * A copy with one value replaced or added. An error in that value is shown at its own place.
   *
   * @throws IllegalArgumentException if the path leads nowhere
   */
  public CaseFile with(NodePath path, Node value) {
    return new CaseFile(source, path.replace(root, value), original, known, translation);
  }

  Node original() {
    return original;
  }

  /** A file that the case names, which lies beside it unless its path is absolute. */
  public String sibling(String name) {
    return source.sibling(name);
  }

  @SuppressWarnings("ReferenceEquality") // An unchanged branch of the tree is the same object.
  @Nullable CaseFluid knownFluid(Node node) {
    KnownFluid last = known.get();
    return last != null && last.node() == node ? last.fluid() : null;
  }

  void remember(Node node, CaseFluid fluid) {
    known.set(new KnownFluid(node, fluid));
  }
}
