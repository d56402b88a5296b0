package org.odekit.scenarios.internal.draw;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures, shortens, wraps and writes the text on a chart, with its subscripts and superscripts.
 */
final class Lettering {
  /** The size of a script, as a share of its text's. */
  static final float SCRIPT = 0.78f;

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final Pattern SCRIPTED = Pattern.compile("([_^])\\{([^{}]*)}");
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]");

  /** A space, but not after a number, whose unit may follow, nor within a script or a unit. */
  private static final Pattern BREAK =
      Pattern.compile("(?<![\\d\\p{No}])\\s+(?![^{\\[]{0,40}[}\\]])");

  private static final int LONGEST = 400;

  /** The point of a text that is put at its place. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A stretch of text that is dropped below the line by a share of the font's size. */
  record Span(String text, double drop) {
    Font in(Font font) {
      return drop == 0 ? font : font.deriveFont(SCRIPT * font.getSize2D());
    }

    double width(Font font) {
      return in(font).getStringBounds(text, UNHINTED).getWidth();
    }
  }

  private Lettering() {}

  /** Without the characters that some format cannot hold. */
  private static List<Span> spans(String text) {
    String safe = UNSAFE.matcher(text).replaceAll(" ");
    List<Span> spans = new ArrayList<>();
    Matcher script = SCRIPTED.matcher(safe);
    int from = 0;
    for (; script.find(); from = script.end()) {
      spans.add(new Span(safe.substring(from, script.start()), 0));
      spans.add(new Span(script.group(2), script.group(1).equals("_") ? 0.25 : -0.36));
    }
    spans.add(new Span(safe.substring(from), 0));
    spans.removeIf(span -> span.text().isEmpty());
    return spans;
  }

  static double width(String text, Font font) {
    double width = 0;
    for (Span span : spans(text)) {
      width += span.width(font);
    }
    return width;
  }

  static void write(
      Graphics2D graphics, String text, Font font, double x, double baseline, Anchor anchor) {
    if (graphics instanceof SvgCanvas svg) {
      svg.write(spans(text), font, x, baseline, anchor);
      return;
    }
    double left = x - width(text, font) * anchor.ordinal() / 2;
    for (Span span : spans(text)) {
      graphics.setFont(span.in(font));
      graphics.drawString(
          span.text(), (float) left, (float) (baseline + span.drop() * font.getSize2D()));
      left += span.width(font);
    }
  }

  static String shortened(String text, Font font, double room) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    for (int length = shown.length() - 1; length > 0 && width(shown, font) > room; length--) {
      shown = text.substring(0, length).replaceFirst("[_^]\\{[^}]*$", "").stripTrailing() + "…";
    }
    return shown;
  }

  /** In at most so many lines; what is left over is cut. */
  static List<String> wrapped(String text, Font font, double room, int most) {
    List<String> lines = new ArrayList<>();
    for (String word : BREAK.split(text.strip())) {
      int last = lines.size() - 1;
      if (last >= 0
          && (lines.size() == most || width(lines.get(last) + " " + word, font) <= room)) {
        lines.set(last, lines.get(last) + " " + word);
      } else if (!word.isEmpty()) {
        lines.add(word);
      }
    }
    lines.replaceAll(line -> shortened(line, font, room));
    return lines;
  }
}
