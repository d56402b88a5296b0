package org.odekit.scenarios.internal.input;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns edited text back into bytes as its file had them: the inverse of {@link DecodedText}. */
public final class TextEncoding {
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(\r{0,2}\n|\r)");
  private static final Pattern MARKS = Pattern.compile("\uFEFF*+");

  private TextEncoding() {}

  /**
   * The text, which has Unix line ends, in the file's encoding and with its byte-order mark. A line
   * that the file has keeps its ending, and a new one gets that of the line before.
   */
  public static byte[] like(FileBytes file, String text) {
    Charset charset = DecodedText.charsetOf(file);
    String earlier = new String(file.bytes(), charset);
    requireLetters(file, text, charset, Arrays.equals(earlier.getBytes(charset), file.bytes()));
    Map<String, Deque<String>> endings = new HashMap<>();
    String marks = MARKS.matcher(earlier).results().findFirst().orElseThrow().group();
    String ending = "";
    Matcher line = LINE.matcher(earlier).region(marks.length(), earlier.length());
    for (; line.lookingAt(); line.region(line.end(), earlier.length())) {
      endings.computeIfAbsent(line.group(1), key -> new ArrayDeque<>()).add(line.group(2));
      ending = ending.isEmpty() ? line.group(2) : ending;
    }
    ending = ending.isEmpty() ? "\n" : ending;

    StringBuilder written = new StringBuilder(marks);
    String[] lines = text.split("\n", -1);
    for (int i = 0; i + 1 < lines.length; i++) {
      Deque<String> own = endings.get(lines[i]);
      ending = own == null || own.isEmpty() ? ending : own.remove();
      written.append(lines[i]).append(ending);
    }
    return written.append(lines[lines.length - 1]).toString().getBytes(charset);
  }

  /** A stray byte was read as U+FFFD, and would be written back as something else. */
  private static void requireLetters(FileBytes file, String text, Charset charset, boolean sound) {
    CharsetEncoder encoder = charset.newEncoder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      String letter = Character.toString(text.codePointAt(at));
      if (!sound && letter.equals("\uFFFD")) {
        throw new InputException(
            Place.at(file.name(), text, at),
            "this stands for a byte that is no letter in the file's encoding, and cannot be saved",
            "Type the letter that was meant.");
      }
      if (!encoder.canEncode(letter)) {
        throw new InputException(
            Place.at(file.name(), text, at),
            "'" + letter + "' cannot be saved in the file's encoding, " + charset.name(),
            "Write it another way, or convert the file to UTF-8.");
      }
    }
  }
}
