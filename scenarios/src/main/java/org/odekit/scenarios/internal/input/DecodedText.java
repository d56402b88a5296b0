package org.odekit.scenarios.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file's text, with Unix line ends. It is read as its byte-order mark says, else as UTF-16 if
 * every other byte is zero, else as UTF-8 if it is mostly valid, else as Windows-1252.
 *
 * @param doubt a warning, with its place, if some letters may not be those that were saved
 */
public record DecodedText(String text, Optional<String> doubt) {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 400;
  private static final int QUOTED_ON_EACH_SIDE = 15;
  private static final String STRAY_BYTE = "holds a byte that is no letter in the file's encoding";

  public static DecodedText of(FileBytes file) {
    String decoded = new String(file.bytes(), unicodeOf(file));
    int stray = decoded.indexOf('\uFFFD');
    boolean legacy = isLegacy(file, decoded);
    String text = tidied(file, legacy ? new String(file.bytes(), WESTERN) : decoded);
    if (stray < 0) {
      return new DecodedText(text, Optional.empty());
    }
    int at = legacy ? WesternText.firstOddity(text) : text.indexOf('\uFFFD');
    String cause =
        legacy
            ? "was read as Windows-1252, but the file seems to be in another encoding or to hold a stray byte"
            : STRAY_BYTE;
    return new DecodedText(
        text, at < 0 ? Optional.empty() : Optional.of(warning(file, text, at, cause)));
  }

  /** The encoding in which a file is read, with its order of bytes. */
  static Charset charsetOf(FileBytes file) {
    Charset unicode = unicodeOf(file);
    return isLegacy(file, new String(file.bytes(), unicode)) ? WESTERN : unicode;
  }

  /** One stray byte among many well-formed letters does not make it another encoding. */
  private static boolean isLegacy(FileBytes file, String decoded) {
    return decoded.indexOf('\uFFFD') >= 0
        && unicodeOf(file).equals(StandardCharsets.UTF_8)
        && decoded.chars().filter(c -> c > 0x7F).map(c -> c == '\uFFFD' ? -1 : 1).sum() <= 0
        && !file.startsWith(0xEF, 0xBB, 0xBF)
        && !Arrays.equals(decoded.getBytes(StandardCharsets.UTF_8), file.bytes());
  }

  private static Charset unicodeOf(FileBytes file) {
    if (file.startsWith(0xFF, 0xFE, 0, 0) || file.startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName(file.startsWith(0xFF) ? "X-UTF-32LE-BOM" : "X-UTF-32BE-BOM");
    }
    if (file.startsWith(0xFF, 0xFE) || file.startsWith(0xFE, 0xFF)) {
      return file.startsWith(0xFF) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    byte[] bytes = file.bytes();
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    for (int parity = 0; parity < 2 && sniffed > 1; parity++) {
      if (IntStream.iterate(parity, i -> i < sniffed, i -> i + 2).filter(i -> bytes[i] == 0).count()
          > sniffed / 3) {
        return parity == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static String tidied(FileBytes file, String decoded) {
    int from = 0;
    int to = decoded.length();
    while (from < to && decoded.charAt(from) == '\uFEFF') {
      from++;
    }
    // Old editors end a file with Ctrl-Z, and some exports pad it with zeros.
    while (to > from && (decoded.charAt(to - 1) == '\u001a' || decoded.charAt(to - 1) == '\0')) {
      to--;
    }
    String text = decoded.substring(from, to);
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          Place.whole(file.name()), "this is not a text file", "Save it as plain text in UTF-8.");
    }
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String warning(FileBytes file, String text, int at, String cause) {
    int lineStart = text.lastIndexOf('\n', at) + 1;
    String around =
        text.substring(
            Math.max(lineStart, at - QUOTED_ON_EACH_SIDE),
            Math.min(text.length(), at + QUOTED_ON_EACH_SIDE));
    return Place.at(file.name(), text, at)
        + ": '"
        + around.lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ").strip()
        + "' "
        + cause
        + ". Save the file as UTF-8.";
  }
}
