package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;

/** A file that is written beside its place and moved there once it is whole. */
final class OutputFile extends Output {
  private final FileOutputStream stream;
  private final Path draft;
  private final Path target;

  private OutputFile(FileOutputStream stream, Path draft, Path target) {
    super(writerOn(stream));
    this.stream = stream;
    this.draft = draft;
    this.target = target;
  }

  private static Writer writerOn(FileOutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
  }

  static Output open(String file) throws IOException {
    Path path = path(file);
    if (Files.isDirectory(path)) {
      throw new UsageException("cannot write '" + file + "': it is a folder; name a file");
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      // A device or a pipe cannot be replaced.
      return new Output(writerOn(new FileOutputStream(file)));
    }
    Path target = Files.exists(path) ? path.toRealPath() : path;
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

  /** Refuses a file that is one of the others, under whatever name. */
  static void requireDistinct(String file, List<String> others) throws IOException {
    Path path = path(file);
    for (String name : others) {
      Path other = path(name);
      boolean same =
          (Files.exists(path) && Files.exists(other))
              ? Files.isRegularFile(path) && Files.isSameFile(path, other)
              : path.normalize().equals(other.normalize());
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
  void commit() throws IOException {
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
