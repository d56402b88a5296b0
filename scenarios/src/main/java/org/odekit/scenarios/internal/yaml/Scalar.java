package org.odekit.scenarios.internal.yaml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.symbolic.internal.syntax.Spelling;

/** A YAML value kept as text, so that decimals stay exact. */
public final class Scalar implements Node, Source {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  /** YAML's whole numbers in base 16 and base 8. */
  private static final Pattern OTHER_BASE = Pattern.compile("0x\\p{XDigit}{1,32}|0o[0-7]{1,32}");

  private final String text;
  private final String file;
  private final List<String> lines;
  private final int line;
  private final int column;

  /** The line and column, from 0, are where the text starts, after any quote or block header. */
  Scalar(String text, String file, List<String> lines, int line, int column) {
    this.text = text;
    this.file = file;
    this.lines = lines;
    this.line = line;
    this.column = column;
  }

  /** Part of a command-line option's value, such as the name in {@code --set name=value}. */
  public static Scalar ofOption(String option, String value, int from, int to) {
    return new Scalar(value.substring(from, to).strip(), option, List.of(value), 0, from);
  }

  @Override
  public String text() {
    return text;
  }

  /** This and the next value as one, if they are an amount that YAML split: $400,000. */
  Optional<Scalar> withThousands(Scalar next) {
    String joined = text + "," + next.text;
    return next.text.matches("(?s)\\d{3}(\\D.*)?")
            && text.matches("(?s).*[$€£¥₹][1-9]\\d{0,2}(,\\d{3})*")
            && lines.get(line).startsWith(joined, column)
        ? Optional.of(new Scalar(joined, file, lines, line, column))
        : Optional.empty();
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** A plain number; {@code what} names it in an error. */
  public double asNumber(String what) {
    return Double.parseDouble(decimal(what));
  }

  private String decimal(String what) {
    if (OTHER_BASE.matcher(text).matches()) {
      return new BigInteger(text.substring(2), text.charAt(1) == 'x' ? 16 : 8).toString();
    }
    if (!DECIMAL.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw error(
          what + " must be a plain number, not '" + text + "'",
          "Write it with a decimal point and no separators.");
    }
    return text;
  }

  /** A whole number in a range; {@code 1e6} is one too. */
  public long asWhole(String what, long least, long most) {
    BigDecimal value = new BigDecimal(decimal(what));
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw error(
          String.format(
              Locale.ROOT,
              "%s must be a whole number from %,d to %,d, not %s",
              what,
              least,
              most,
              text),
          "");
    }
    return value.longValueExact();
  }

  public boolean asBoolean(String what) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!List.of("true", "false", "yes", "no").contains(word)) {
      throw error(what + " must be true or false, not '" + text + "'", "");
    }
    return word.equals("true") || word.equals("yes");
  }

  /** The constant with this name in lower case, hyphens standing for underscores. */
  public <T extends Enum<T>> T asChoice(String what, Class<T> choices) {
    List<String> names =
        Stream.of(choices.getEnumConstants())
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw error("unknown " + what + " '" + text + "'", Spelling.hint(text, names));
    }
    return choices.getEnumConstants()[index];
  }

  @Override
  public Place place() {
    return place(0);
  }

  /** Just past its last character. */
  public Place end() {
    return place(text.length());
  }

  /** Folding changes only white space, so an offset is found by counting the other characters. */
  private Place place(int at) {
    int offset = Math.min(at, text.length());
    long before = text.substring(0, offset).chars().filter(c -> !Character.isWhitespace(c)).count();
    boolean atEnd = offset == text.length();
    for (int row = line; row < lines.size(); row++) {
      String written = lines.get(row);
      for (int i = row == line ? column : 0; i <= written.length(); i++) {
        boolean visible = i < written.length() && !Character.isWhitespace(written.charAt(i));
        if (before == 0 && (visible || atEnd)) {
          return new Place(file, row + 1, i + 1, written);
        }
        before -= visible ? 1 : 0;
      }
    }
    return new Place(file, line + 1, column + 1, line < lines.size() ? lines.get(line) : "");
  }

  @Override
  public String where(int at) {
    return place(at).toString();
  }

  @Override
  public InputException fault(int at, String cause, String hint) {
    return new InputException(place(at), cause, hint);
  }

  @Override
  public int rank() {
    return line;
  }
}
