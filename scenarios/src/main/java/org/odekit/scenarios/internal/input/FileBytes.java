package org.odekit.scenarios.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;

/** A file's content, with the name by which messages call it. */
public record FileBytes(String name, byte[] bytes) {
  private static final int MEGABYTE = 1 << 20;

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

  /** The text of a file whose encoding is in no doubt; see {@link DecodedText}. */
  public String text() {
    return DecodedText.of(this).text();
  }
}
