package org.odekit.symbolic.internal.syntax;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a formula's text, which reads its numbers, names, units and signs. */
final class Cursor {

  private static final String PASTED = "−–·×⋅∗÷′’\u00a0\u2009\u202f";
  private static final String TYPED = "--****/''   ";
  private static final int MOST_DIGITS = 1000;
  private static final int LARGEST_DECIMAL_EXPONENT = 9999;

  private static final Pattern RANGE_CLAUSE =
      Pattern.compile("for\\s+[\\p{L}_][\\p{L}\\d_]*+\\s*+(?:=|in\\s|from\\s)");

  private final String source;
  private final String text;
  private int at;

  /** Pasted signs become typed ones, one for one, so that offsets hold. */
  Cursor(String source) {
    char[] chars = source.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int pasted = PASTED.indexOf(chars[i]);
      chars[i] = pasted < 0 ? chars[i] : TYPED.charAt(pasted);
    }
    this.source = source;
    this.text = new String(chars);
  }

  String text() {
    return text;
  }

  int position() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
  }

  boolean wasARaisedDot(int offset) {
    return source.charAt(offset) == '·' || source.charAt(offset) == '⋅';
  }

  /** The offset of the last thing before this one that is not a space, or -1. */
  int before(int offset) {
    int last = offset - 1;
    while (last >= 0 && Character.isWhitespace(charAt(last))) {
      last--;
    }
    return last;
  }

  /** The offset of the next thing that is not a space. */
  int next() {
    int next = at;
    while (Character.isWhitespace(charAt(next))) {
      next++;
    }
    return next;
  }

  char peek() {
    return charAt(next());
  }

  boolean atEnd() {
    return next() >= text.length();
  }

  boolean spaceFollows() {
    return next() > at;
  }

  String since(int start) {
    return text.substring(start, at);
  }

  boolean sees(String sign) {
    return text.startsWith(sign, next());
  }

  boolean take(String sign) {
    boolean found = sees(sign);
    if (found) {
      at = next() + sign.length();
    }
    return found;
  }

  boolean seesWord(String word) {
    return text.startsWith(word, next()) && !continuesName(charAt(next() + word.length()));
  }

  boolean seesKeyword() {
    return seesWord("and") || seesWord("or") || seesRangeClause();
  }

  /** Elsewhere {@code for} is a name like any other. */
  boolean seesRangeClause() {
    return seesWord("for") && RANGE_CLAUSE.matcher(text).region(next(), text.length()).lookingAt();
  }

  boolean takeWord(String word) {
    return seesWord(word) && take(word);
  }

  /** Takes the pattern if it matches here and passes the test. */
  Optional<MatchResult> take(Pattern pattern, Predicate<MatchResult> test) {
    Matcher matcher = pattern.matcher(text).region(next(), text.length());
    if (!matcher.lookingAt() || !test.test(matcher)) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  boolean seesNumber() {
    return isDigit(peek()) || (peek() == '.' && isDigit(charAt(next() + 1)));
  }

  String number() {
    int start = next();
    at = afterDigits(start);
    at = charAt(at) == '.' && charAt(at + 1) != '.' ? afterDigits(at + 1) : at;
    if (at - start > MOST_DIGITS) {
      throw new SyntaxException(start, "this number has more than 1,000 digits", "");
    }
    int exponent = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
    if (Character.toLowerCase(charAt(at)) == 'e' && isDigit(charAt(exponent))) {
      at = afterDigits(exponent);
      if (Double.parseDouble(since(exponent)) > LARGEST_DECIMAL_EXPONENT) {
        throw new SyntaxException(start, "this number's exponent is past the limit of 9999", "");
      }
    }
    return since(start);
  }

  boolean seesName() {
    return Character.isLetter(peek()) || peek() == '_';
  }

  /** A name and its primes. */
  String name() {
    int start = next();
    at = start;
    while (continuesName(charAt(at))) {
      at++;
    }
    return since(start) + primes();
  }

  /** The primes that follow directly, if any. */
  String primes() {
    int count = 0;
    for (int primes = primes(charAt(at)); primes > 0; primes = primes(charAt(++at))) {
      count += primes;
    }
    return "'".repeat(count);
  }

  /** Raised digits such as ⁻¹ as plain text; empty if there are none. */
  String superscript() {
    int start = at;
    int end = charAt(at) == '⁻' ? at + 1 : at;
    while (Superscript.DIGITS.indexOf(charAt(end)) >= 0) {
      at = ++end;
    }
    return Superscript.plain(since(start));
  }

  private int afterDigits(int start) {
    int end = start;
    while (isDigit(charAt(end))) {
      end++;
    }
    return end;
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\0';
  }

  private static int primes(char c) {
    return c == '\'' ? 1 : c == '″' ? 2 : c == '‴' ? 3 : 0;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean continuesName(char c) {
    return Character.isLetter(c) || isDigit(c) || c == '_' || (c >= '₀' && c <= '₉');
  }
}
