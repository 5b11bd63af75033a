package org.downcomer.cli.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;

/** A file that is written beside its place and moved there once it is whole. */
public final class OutputFile extends Output {
  private static final int MOST_LINKS = 40;

  private final FileOutputStream stream;
  private final Path draft;
  private final Path target;

  private OutputFile(FileOutputStream stream, Path draft, Path target) {
    super(stream);
    this.stream = stream;
    this.draft = draft;
    this.target = target;
  }

  public static Output open(String file) throws IOException {
    Path path = path(file);
    if (Files.isDirectory(path)) {
      throw new UsageException("cannot write '" + file + "': it is a folder; name a file");
    } else if (isStream(path)) {
      return new Output(new FileOutputStream(file, true));
    }
    Path target = resolved(path);
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new UsageException("cannot write '" + file + "': its folder does not exist");
    } else if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
      throw new UsageException("cannot write '" + file + "': it is read-only");
    }
    String unique = ProcessHandle.current().pid() + "-" + System.nanoTime();
    Path draft = Files.createFile(folder.resolve(".downcomer-" + unique + ".tmp"));
    draft.toFile().deleteOnExit();
    return new OutputFile(new FileOutputStream(draft.toFile()), draft, target);
  }

  /**
   * A device or a pipe cannot be replaced, and neither may the file behind a name such as
   * /dev/stdout.
   */
  private static boolean isStream(Path path) throws IOException {
    Path link = path;
    for (int hop = 0; hop < MOST_LINKS && Files.isSymbolicLink(link); hop++) {
      if (Objects.requireNonNull(link.getParent())
          .toRealPath()
          .toString()
          .matches("/(proc/.*|dev)/fd")) {
        return true;
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    return path.startsWith("/dev/fd") || (Files.exists(path) && !Files.isRegularFile(path));
  }

  /** Where a file is or would be, after every link. */
  private static Path resolved(Path path) throws IOException {
    Path link = path;
    for (int hop = 0; Files.isSymbolicLink(link); hop++) {
      if (hop == MOST_LINKS) {
        throw new UsageException("cannot write '" + path + "': its links run in a circle");
      }
      link = link.resolveSibling(Files.readSymbolicLink(link));
    }
    Path folder = link.getParent();
    return folder != null && Files.isDirectory(folder)
        ? folder.toRealPath().resolve(link.getFileName())
        : link.normalize();
  }

  /** Refuses a file that is one of the others, under whatever name. */
  public static void requireDistinct(String file, List<String> others) throws IOException {
    Path path = path(file);
    for (String name : others) {
      Path other = path(name);
      boolean same =
          (Files.exists(path) && Files.exists(other))
              ? Files.isRegularFile(path) && Files.isSameFile(path, other)
              : resolved(path).equals(resolved(other));
      if (same) {
        throw new UsageException(
            "writing '" + file + "' would replace an input or another output; choose another name");
      }
    }
  }

  private static Path path(String file) {
    try {
      return Path.of(file).toAbsolutePath();
    } catch (InvalidPathException invalid) {
      throw new UsageException("'" + file + "' is not a file name: " + invalid.getReason());
    }
  }

  @Override
  public void commit() throws IOException {
    flush();
    stream.getFD().sync();
    writer.close();
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    stream.close();
    Files.deleteIfExists(draft);
  }
}
