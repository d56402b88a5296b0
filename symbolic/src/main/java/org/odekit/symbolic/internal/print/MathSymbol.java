package org.odekit.symbolic.internal.print;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a name is typeset. Greek letters stand here as themselves.
 *
 * @param base one letter is set in italics, and a word upright
 * @param dots over the base, as in ṁ
 */
public record MathSymbol(String base, int dots, String subscript, String superscript) {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                  + "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final String LOW_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

  private static final String LETTER = "(?:" + String.join("|", GREEK_NAMES) + "|\\p{L})";
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern SUBSCRIPTED = Pattern.compile("(" + LETTER + ")(?:_(\\w+)|(\\d+))");
  private static final Pattern DOTTED = Pattern.compile("(" + LETTER + ")_?(d?dot)(?=$|[_^\\d])");
  private static final Pattern SCRIPTS =
      Pattern.compile("(?s)(.[^_^]*?)(?:_([^^]*)|(?<=\\p{L})(\\d+))?(?:\\^([^_]*))?(?:_(.*))?");

  /** Names that engineers mean as a symbol with a subscript: Cp_water, Tout, omega0. */
  private static final Pattern MEANT_AS_SYMBOL =
      Pattern.compile(
          "(?!(?:at|by|in|is|no|of|on|to|up)_)(?:LETTER(?:_?d?dot)?|\\p{L}{2}|(?=\\p{Ll}{0,2}\\p{Lu})\\p{L}{3})(?=.{2,16}$)(?:_[\\p{L}\\d]+)+"
                  .replace("LETTER", LETTER)
              + "|LETTER(?:d?dot)?\\d{0,2}|Delta\\p{Lu}".replace("LETTER", LETTER));

  private static final Pattern USUAL_ENDING =
      Pattern.compile("(\\p{Lu})(max|min|in|out|inf|amb|ref|eff|tot|avg)");

  /** A name as any formula shows it: a letter keeps its subscript, and a word is left as it is. */
  static MathSymbol ofName(String name) {
    int open = name.indexOf('[');
    if (open > 0 && name.endsWith("]")) {
      return ofName(name.substring(0, open)).indexed(name.substring(open + 1, name.length() - 1));
    }
    Matcher parts = SUBSCRIPTED.matcher(name);
    return parts.matches()
        ? new MathSymbol(
            letters(parts.group(1)),
            0,
            Objects.requireNonNullElse(parts.group(2), parts.group(3)),
            "")
        : new MathSymbol(
            GREEK_NAMES.contains(name) || name.equals("inf") ? letters(name) : name, 0, "", "");
  }

  /** What the author of a name most likely writes by hand; words lose their underscores. */
  public static MathSymbol guessedFrom(String name) {
    Matcher ending = USUAL_ENDING.matcher(name);
    if (ending.matches()) {
      return parse(ending.group(1) + "_" + ending.group(2));
    }
    return MEANT_AS_SYMBOL.matcher(raisedDigits(name)).matches() || name.equals("inf")
        ? parse(name)
        : new MathSymbol(name.replaceAll("(?<=[^_])_+(?=[^_])", " "), 0, "", "");
  }

  /** Reads a symbol such as c_in, omega_0, Delta T, m_dot or x^*, also with TeX's signs. */
  public static MathSymbol parse(String written) {
    String text =
        raisedDigits(written)
            .replaceAll("\\\\(d?dot)\\s*\\{([^}]*)}", "$2_$1")
            .replaceAll("\\\\(?:math)?(?:rm|text)\\b|[\\\\${}]", "")
            .strip();
    Matcher dotted = DOTTED.matcher(text);
    int dots = dotted.lookingAt() ? dotted.group(2).length() - 2 : 0;
    Matcher parts =
        SCRIPTS.matcher(dots > 0 ? dotted.group(1) + text.substring(dotted.end()) : text);
    if (!parts.matches()) {
      return new MathSymbol(text, 0, "", "");
    }
    String below =
        Stream.of(parts.group(2), parts.group(3), parts.group(5))
            .filter(Objects::nonNull)
            .collect(Collectors.joining(","));
    return new MathSymbol(
        letters(parts.group(1).replaceFirst("^Delta ?(?=\\p{L})", "Delta ")).replace("Δ ", "Δ"),
        dots,
        letters(below.replace('_', ',')),
        letters(Objects.requireNonNullElse(parts.group(4), "")));
  }

  private static String raisedDigits(String text) {
    StringBuilder plain = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                plain.append((char) (LOW_DIGITS.indexOf(c) < 0 ? c : '0' + LOW_DIGITS.indexOf(c))));
    return plain.toString();
  }

  private static String letters(String text) {
    return WORD.matcher(text)
        .replaceAll(
            word -> {
              int greek = GREEK_NAMES.indexOf(word.group());
              return greek >= 0
                  ? GREEK_LETTERS.substring(greek, greek + 1)
                  : word.group().matches("inf|infty") ? "∞" : word.group();
            });
  }

  /** The name of a Greek letter; empty for any other character. */
  static String greekName(int letter) {
    int index = GREEK_LETTERS.indexOf(letter);
    return index < 0 ? "" : GREEK_NAMES.get(index);
  }

  /** Whether its base is more than a letter, or a letter's change such as ΔT. */
  public boolean isWord() {
    return base.length() > (base.startsWith("Δ") ? 2 : 1);
  }

  /** With a further subscript, such as an element's indices. */
  public MathSymbol indexed(String indices) {
    return new MathSymbol(
        base, dots, subscript.isEmpty() ? indices : subscript + "," + indices, superscript);
  }

  /** On one line, with its scripts marked as in <code>c_{in}</code>. */
  public String marked() {
    return Normalizer.normalize(
            base + List.of("", "\u0307", "\u0308").get(dots), Normalizer.Form.NFC)
        + (subscript.isEmpty() ? "" : "_{" + subscript + "}")
        + (superscript.isEmpty() ? "" : "^{" + superscript + "}");
  }
}
