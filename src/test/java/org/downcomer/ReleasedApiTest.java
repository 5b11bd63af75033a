package org.downcomer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against a release must keep compiling and running. */
class ReleasedApiTest {
  @Test
  void everyReleasedSignatureIsStillThere() throws IOException {
    List<String> current = ApiSignatures.current();
    try (Stream<Path> releases = Files.list(Path.of("src/test/resources/api"))) {
      List<Path> lists = releases.toList();
      assertThat(lists).isNotEmpty();
      for (Path release : lists) {
        List<String> missing = new ArrayList<>(Files.readAllLines(release));
        assertThat(missing).isNotEmpty();
        missing.removeAll(current);
        assertThat(missing).as("gone since " + release.getFileName()).isEmpty();
      }
    }
  }
}
