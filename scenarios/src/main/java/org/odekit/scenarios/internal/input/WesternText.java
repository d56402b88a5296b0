package org.odekit.scenarios.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Judges whether text that was read as Windows-1252 was saved in it. Bytes do not name their code
 * page, but another one's letters come out as signs inside words, as long runs of accents, or as a
 * mixture that no one language has.
 */
final class WesternText {
  /** The accented letters of German, French, Spanish, Portuguese, Italian, Dutch and the North. */
  private static final List<String> ALPHABETS =
      List.of(
          "äöüßé",
          "àâçèéêëîïôœùûäöü",
          "áéíóúüñ¿¡",
          "áàâãçéêíóôõú",
          "àèéìòùäöü",
          "éèëïöü",
          "åäöæøéü");

  private static final String SIGNS = "°ºªµ²³€£¢§©®™±·×÷‰¼½¾«»‘’“”„–—…•\u00a0";

  private static final Pattern MISPLACED =
      Pattern.compile(
          String.join(
              "|",
              "[À-ÖØ-öø-ÿ]{3}",
              "[^\\x00-\\x7F\u00a0]{4}",
              // Signs stand beside words, except in units such as m³h and kg°C.
              "\\p{L}[€£¢§©®™±÷‰¼½¾«»‘“”„…•¿¡ºª]\\p{Ll}",
              "(?<![mtnsh\\d)])[²³]\\p{Ll}|(?<![a-z])[£¼½¾]\\p{Ll}",
              "[¡¿ß-öø-ÿ][CF]\\b|\\d[ß-öø-ÿ¡¿]",
              // These end a word.
              "[ìòù]\\p{L}|(?<!\\p{L})[èÈ][aeiouy]"));

  private WesternText() {}

  /** The offset of the first character that gives another code page away, or -1. */
  static int firstOddity(String text) {
    List<String> fitting = new ArrayList<>(ALPHABETS);
    Matcher misplaced = MISPLACED.matcher(text).useTransparentBounds(true);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c > 0x7F) {
        if (SIGNS.indexOf(c) < 0) {
          fitting.removeIf(alphabet -> alphabet.indexOf(Character.toLowerCase(c)) < 0);
        }
        if (fitting.isEmpty()
            || misplaced.region(Math.max(0, at - 1), Math.min(text.length(), at + 4)).find()) {
          return at;
        }
      }
    }
    return -1;
  }
}
