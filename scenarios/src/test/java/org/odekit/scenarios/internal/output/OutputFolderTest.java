package org.odekit.scenarios.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  private void run(String text, String... names) throws IOException {
    try (OutputFolder out = new OutputFolder(folder)) {
      for (String name : names) {
        out.stage(name, text.getBytes(StandardCharsets.UTF_8));
      }
      out.commit();
    }
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @Test
  void aRerunRemovesItsOwnStaleChartsAndNothingElse() throws IOException {
    run("first", "report.html", "charts/old.png");
    Files.writeString(folder.resolve("charts/mine.png"), "the user's");
    run("second", "report.html", "charts/new.png");
    assertEquals(List.of(".odekit-files", "mine.png", "new.png", "report.html"), files());
    assertEquals("second", Files.readString(folder.resolve("report.html")));
  }

  @Test
  void aUsersFileIsNeverOverwritten() throws IOException {
    Files.writeString(folder.resolve("report.md"), "the user's");
    assertThrows(FileAlreadyExistsException.class, () -> run("new", "report.html", "report.md"));
    assertEquals(List.of(".odekit-files", "report.md"), files());
    assertEquals("the user's", Files.readString(folder.resolve("report.md")));
  }

  @Test
  void aFailedWriteLeavesTheEarlierResultsWhole() throws IOException {
    run("first", "report.html", "results.json");
    try (OutputFolder out = new OutputFolder(folder)) {
      out.stage("report.html", new byte[3]);
      assertThrows(
          IOException.class,
          () ->
              out.stage(
                  "results.json",
                  stream -> {
                    throw new IOException("No space left on device");
                  }));
    }
    assertEquals(List.of(".odekit-files", "report.html", "results.json"), files());
    assertEquals("first", Files.readString(folder.resolve("report.html")));
  }

  @Test
  void theListCannotNameOtherFiles() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "the user's");
    Files.writeString(folder.resolve(".odekit-files"), "notes.txt\ncharts/../notes.txt\n");
    run("new", "report.html");
    assertTrue(files().contains("notes.txt"));
  }
}
