package org.odekit.scenarios.internal.explore;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.scenarios.internal.input.InputException;

class OpenScenarioTest {
  private static final String READING =
      "equations: [y' = u]\nconditions: [y(0) = 0]\nparameters:\n  u: {data: %s}\nspan: {to: 1}\n";
  private static final String TABLE = "t,u\n0,1\n1,2\n";

  @TempDir Path folder;

  private static void save(Path file, String from, String to) {
    OpenScenario open = new OpenScenario(file.toString());
    open.save(open.saved().text().replace(from, to), open.saved().version()).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "windows-1252,false",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void aSaveKeepsTheEncodingAndEachLinesEnding(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "# Kühler at 20 °C\r\na: 1\r\nb: 2\nc: 3";
    Path file = Files.write(folder.resolve("a.yaml"), text.getBytes(charset));
    save(file, "a: 1", "a: 5 µm\nnew: 0");
    assertArrayEquals(
        text.replace("a: 1", "a: 5 µm\r\nnew: 0").getBytes(charset), Files.readAllBytes(file));
  }

  @Test
  void whatTheEncodingCannotHoldIsRefusedAtItsPlace() throws IOException {
    byte[] western = "# 20 °C\nk: 1\n".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.yaml"), western);
    assertEquals(
        "a.yaml:2:1: 'λ' cannot be saved in the file's encoding, windows-1252",
        assertThrows(InputException.class, () -> save(file, "k", "λ")).getMessage());
    assertArrayEquals(western, Files.readAllBytes(file));

    byte[] stray = "# üöä ?\nk: 1\n".getBytes(StandardCharsets.UTF_8);
    stray[9] = (byte) 0xB0;
    Files.write(file, stray);
    assertThrows(InputException.class, () -> save(file, "1", "2"));
    assertArrayEquals(stray, Files.readAllBytes(file));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSaveKeepsALinkAndThePermissionsAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("real.yaml"), "a: 1\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.yaml"), file);
    save(link, "1", "2");
    assertEquals("a: 2\n", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertTrue(Files.isSymbolicLink(link));
    try (Stream<Path> all = Files.list(folder)) {
      assertEquals(2, all.count());
    }
  }

  @Test
  void aBundledScenarioHasNoFileAndReadsOnlyItsOwnTables() {
    OpenScenario bundled = new OpenScenario("mortgage");
    assertThrows(InputException.class, () -> bundled.save("", bundled.saved().version()));
    assertThrows(
        InputException.class, () -> bundled.read(READING.formatted("../bundled/flood.csv")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void tablesComeFromTheFolderOrWereNamedAtTheStart() throws IOException {
    Path home = Files.createDirectories(folder.resolve("home/data")).getParent();
    for (String table : List.of("named.csv", "other.csv", "home/data/own.csv")) {
      Files.writeString(folder.resolve(table), TABLE);
    }
    Files.createSymbolicLink(home.resolve("link.csv"), folder.resolve("other.csv"));
    Path file =
        Files.writeString(home.resolve("a.yaml"), "typo: 1\n" + READING.formatted("../named.csv"));
    OpenScenario open = new OpenScenario(file.toString());
    for (String allowed : List.of("../named.csv", "data/own.csv")) {
      assertEquals(Set.of(allowed), open.read(READING.formatted(allowed)).tables().keySet());
    }
    for (String outside :
        List.of(
            "../other.csv", "..\\other.csv", "../absent.csv", "link.csv", folder + "/other.csv")) {
      String cause =
          assertThrows(InputException.class, () -> open.read(READING.formatted(outside))).cause();
      assertTrue(cause.contains("outside the scenario's folder"), cause);
    }
  }

  @Test
  void aTableThatAppearsOrChangesIsNoticed() throws IOException {
    String text = READING.formatted("u.csv");
    OpenScenario open =
        new OpenScenario(Files.writeString(folder.resolve("a.yaml"), text).toString());
    assertThrows(InputException.class, () -> open.read(text));
    assertFalse(open.hasNewerTables());
    Files.writeString(folder.resolve("u.csv"), TABLE);
    assertTrue(open.hasNewerTables());
    open.read(text);
    assertFalse(open.hasNewerTables());
    Files.writeString(folder.resolve("u.csv"), TABLE + "2,3\n");
    assertTrue(open.hasNewerTables());
  }
}
