package org.odekit.scenarios.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** A file's content, with the name by which messages call it. */
public record FileBytes(String name, byte[] bytes) {
  private static final int MEGABYTE = 1 << 20;
  private static final int SNIFFED_BYTES = 400;

  /** Reads a file of at most so many megabytes. */
  public static FileBytes read(Path file, int mostMegabytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(mostMegabytes * MEGABYTE + 1);
      if (bytes.length > mostMegabytes * MEGABYTE) {
        throw new InputException(
            Place.whole(file.toString()),
            "the file is larger than the limit of " + mostMegabytes + " MB",
            "");
      }
      return new FileBytes(file.toString(), bytes);
    }
  }

  /** Why a file could not be read or written, in a user's words. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (failure instanceof NotDirectoryException) {
      return "it is a file, not a folder";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
  }

  public boolean startsWith(int... signature) {
    return bytes.length >= signature.length
        && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
  }

  /**
   * The text, with Unix line ends. It is read as its byte-order mark says, else as UTF-16 if every
   * other byte is zero, else as UTF-8 if it is mostly valid, else as Windows-1252.
   */
  public String text() {
    String text = decoded();
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == '\uFEFF') {
      from++;
    }
    // Old editors end a file with Ctrl-Z, and some exports pad it with zeros.
    while (to > from && (text.charAt(to - 1) == '\u001a' || text.charAt(to - 1) == '\0')) {
      to--;
    }
    text = text.substring(from, to);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          Place.whole(name), "this is not a text file", "Save it as plain text in UTF-8.");
    }
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private String decoded() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    for (int parity = 0; parity < 2 && sniffed > 1; parity++) {
      if (IntStream.iterate(parity, i -> i < sniffed, i -> i + 2).filter(i -> bytes[i] == 0).count()
          > sniffed / 3) {
        return new String(
            bytes, parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
      }
    }
    String utf8 = new String(bytes, StandardCharsets.UTF_8);
    if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
      return utf8;
    }
    // One stray byte among many well-formed letters does not make it another encoding.
    long wellFormedLead = utf8.chars().filter(c -> c > 0x7F).map(c -> c == '\uFFFD' ? -1 : 1).sum();
    return wellFormedLead > 0 ? utf8 : new String(bytes, Charset.forName("windows-1252"));
  }
}
