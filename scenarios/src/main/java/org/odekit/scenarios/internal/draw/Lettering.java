package org.odekit.scenarios.internal.draw;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;

/** Measures, shortens and wraps the text on a chart. */
final class Lettering {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private Lettering() {}

  static double width(String text, Font font) {
    return font.getStringBounds(text, UNHINTED).getWidth();
  }

  /** Text that is safe in every format, with a unit's degrees and powers as they are printed. */
  static String clean(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ")
        .replaceAll("\\bdeg([CF])\\b", "°$1")
        .replaceAll("(?<=\\p{L})\\*(?=\\p{L})", "·")
        .replaceAll("\\^2(?![\\d.])", "²")
        .replaceAll("\\^3(?![\\d.])", "³");
  }

  static String shortened(String text, Font font, double room) {
    String shown = clean(text);
    int length = Math.min(shown.length(), 300);
    while (length > 1 && width(shown.substring(0, length), font) > room) {
      length--;
    }
    return length == shown.length() ? shown : clean(shown.substring(0, length - 1)) + "…";
  }

  /** At most three lines; what is left over is cut. */
  static List<String> wrapped(String text, Font font, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : clean(text).strip().split(" +")) {
      int last = lines.size() - 1;
      if (last >= 0 && (lines.size() == 3 || width(lines.get(last) + " " + word, font) <= room)) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    lines.replaceAll(line -> shortened(line, font, room));
    return lines;
  }
}
