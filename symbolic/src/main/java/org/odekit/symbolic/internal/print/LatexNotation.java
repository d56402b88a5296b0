package org.odekit.symbolic.internal.print;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.odekit.symbolic.internal.syntax.Syntax;

/** LaTeX, with amsmath. */
final class LatexNotation extends TypesetNotation {
  private static final Set<String> KNOWN_FUNCTIONS =
      Set.of(
          "sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan ln min max".split(" "));

  LatexNotation(Function<String, MathSymbol> symbols) {
    super(symbols);
  }

  @Override
  String letter(String letter) {
    return spelt(letter).strip();
  }

  @Override
  String word(String text) {
    return "\\mathrm{" + spelt(text).replaceFirst("(?<=[a-z]) $", "") + "}";
  }

  /** With commands for the letters that TeX's math mode does not have. */
  private static String spelt(String text) {
    return escaped(text)
        .codePoints()
        .mapToObj(
            letter ->
                switch (letter) {
                  case ' ', '\u00a0' -> "\\ ";
                  case '∞' -> "\\infty ";
                  default ->
                      MathSymbol.greekName(letter).isEmpty()
                          ? Character.toString(letter)
                          : "\\" + MathSymbol.greekName(letter) + " ";
                })
        .collect(Collectors.joining());
  }

  @Override
  String dotted(String base, int dots) {
    return (dots == 1 ? "\\dot{" : "\\ddot{") + base + "}";
  }

  @Override
  String dot() {
    return " \\cdot ";
  }

  @Override
  String fence(String sign) {
    return "\\Big" + sign;
  }

  @Override
  String sumOver(String from, String to) {
    return "\\sum_{" + from + "}^{" + to + "} ";
  }

  @Override
  String function(String name) {
    return name.equals("log₁₀")
        ? "\\log_{10}"
        : name.equals("Γ")
            ? "\\Gamma"
            : KNOWN_FUNCTIONS.contains(name) ? "\\" + name : "\\operatorname{" + name + "}";
  }

  @Override
  String symbol(String sign) {
    return switch (sign) {
      case "×" -> " \\times ";
      case "∞" -> "\\infty";
      case "∫" -> "\\int ";
      default -> sign;
    };
  }

  @Override
  String digits(String digits) {
    return digits;
  }

  @Override
  String unit(String text) {
    return "\\,\\mathrm{"
        + escaped(text)
            .replaceAll("[*· ]", "{\\\\cdot}")
            .replaceAll("\\^(-?\\d+)", "^{$1}")
            .replaceAll("(?:(?:delta\\\\_)?deg|°)([CFR])\\b", "{}^\\\\circ $1")
        + "}";
  }

  @Override
  String fraction(String above, String below) {
    return "\\frac{" + above + "}{" + below + "}";
  }

  @Override
  String raised(String base, String exponent) {
    return (base.endsWith("'") ? "{" + base + "}" : base) + "^{" + exponent + "}";
  }

  @Override
  String lowered(String base, String index) {
    return base + "_{" + index + "}";
  }

  @Override
  String primed(String base, int primes) {
    return base + "'".repeat(primes);
  }

  @Override
  String squareRoot(String inside) {
    return "\\sqrt{" + inside + "}";
  }

  @Override
  String cases(List<List<String>> rows) {
    return rows.stream()
        .map(row -> String.join(" & ", row))
        .collect(Collectors.joining(" \\\\ ", "\\begin{cases} ", " \\end{cases}"));
  }

  @Override
  String integralBetween(String from, String to) {
    return "\\int_{" + from + "}^{" + to + "} ";
  }

  @Override
  String infix(String operator) {
    return switch (operator) {
      case "," -> ", ";
      case "<=" -> " \\le ";
      case ">=" -> " \\ge ";
      case "!=" -> " \\ne ";
      case ".." -> " \\ldots ";
      case "and", "or", "not", "for", "if", "else" -> " \\text{ " + operator + " } ";
      default -> " " + operator + " ";
    };
  }

  @Override
  String minus(String operand) {
    return "-" + operand;
  }

  @Override
  String times(Syntax before, Syntax after) {
    return needsDot(before, after) ? dot() : "\\,";
  }

  @Override
  String bracket(String open, String inside, String close) {
    return open.equals("⌊")
        ? "\\left\\lfloor " + inside + "\\right\\rfloor"
        : "\\left" + open + inside + "\\right" + close;
  }

  private static String escaped(String text) {
    return text.replace("\\", "").replaceAll("[_%$#&{}]", "\\\\$0");
  }
}
