package org.odekit.symbolic.internal.print;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * Measures a typeset formula: it is written as a string of one character for each tenth of an em.
 * The sizes are those of DejaVu Math, the widest font that a report is likely to get.
 */
final class WidthNotation extends TypesetNotation {
  private static final int LETTER = 7;
  private static final int BRACKET = 6;
  private static final int OPERATOR = 14;

  WidthNotation(Function<String, MathSymbol> symbols) {
    super(symbols);
  }

  static double ems(String written) {
    return written.length() / 10.0;
  }

  private static String wide(int tenths) {
    return ".".repeat(tenths);
  }

  private static String small(String script) {
    return wide(script.length() * 3 / 4);
  }

  @Override
  String letter(String letter) {
    return word(letter);
  }

  @Override
  String word(String text) {
    return wide(
        text.chars()
            .map(
                c ->
                    "mwMW".indexOf(c) >= 0
                        ? 10
                        : "fijlrtI .,/".indexOf(c) >= 0 ? 4 : c >= 'a' && c <= 'z' ? 6 : LETTER)
            .sum());
  }

  @Override
  String function(String name) {
    return word(name);
  }

  @Override
  String symbol(String sign) {
    return wide(OPERATOR);
  }

  @Override
  String digits(String digits) {
    return word(digits);
  }

  @Override
  String unit(String text) {
    return wide(2) + word(UnitTypography.unit(text));
  }

  @Override
  String fraction(String above, String below) {
    return wide(Math.max(above.length(), below.length()) + 2);
  }

  @Override
  String raised(String base, String exponent) {
    return base + small(exponent);
  }

  @Override
  String lowered(String base, String index) {
    return base + small(index);
  }

  @Override
  String primed(String base, int primes) {
    return base + wide(4 * primes);
  }

  @Override
  String dotted(String base, int dots) {
    return base;
  }

  @Override
  String squareRoot(String inside) {
    return wide(10) + inside;
  }

  @Override
  String cases(List<List<String>> rows) {
    IntUnaryOperator column =
        k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(0);
    return wide(column.applyAsInt(0) + column.applyAsInt(1) + 28);
  }

  @Override
  String integralBetween(String from, String to) {
    return wide(OPERATOR) + small(fraction(from, to));
  }

  @Override
  String sumOver(String from, String to) {
    return fraction(wide(20), small(fraction(from, to)));
  }

  @Override
  String infix(String operator) {
    return Character.isLetter(operator.charAt(0))
        ? word(operator) + wide(LETTER)
        : wide(operator.equals(",") ? 5 : OPERATOR);
  }

  @Override
  String minus(String operand) {
    return wide(9) + operand;
  }

  @Override
  String times(Syntax before, Syntax after) {
    return needsDot(before, after) ? dot() : wide(2);
  }

  @Override
  String dot() {
    return wide(LETTER);
  }

  @Override
  String bracket(String open, String inside, String close) {
    return fence(open) + inside + fence(close);
  }

  @Override
  String fence(String sign) {
    return wide(BRACKET);
  }
}
