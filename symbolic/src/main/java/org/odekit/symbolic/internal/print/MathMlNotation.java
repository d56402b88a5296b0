package org.odekit.symbolic.internal.print;

import java.util.List;
import java.util.function.Function;
import org.odekit.symbolic.internal.syntax.Syntax;

/** MathML Core, which browsers draw without scripts. Every method returns a single element. */
final class MathMlNotation extends TypesetNotation {
  private static final String THIN_SPACE = "<mspace width=\"0.2em\"/>";

  MathMlNotation(Function<String, MathSymbol> symbols) {
    super(symbols);
  }

  @Override
  String letter(String letter) {
    return element("mi", escaped(letter));
  }

  @Override
  String dotted(String base, int dots) {
    return "<mover>" + base + "<mtext mathsize=\"0.4em\">" + "•".repeat(dots) + "</mtext></mover>";
  }

  @Override
  String dot() {
    return "<mo lspace=\"0.15em\" rspace=\"0.15em\">·</mo>";
  }

  @Override
  String fence(String sign) {
    return "<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\" mathsize=\"1.3em\">" + sign + "</mo>";
  }

  @Override
  String sumOver(String from, String to) {
    return element("munderover", symbol("∑") + from + to);
  }

  @Override
  String word(String text) {
    return "<mi mathvariant=\"normal\">" + escaped(text) + "</mi>";
  }

  @Override
  String function(String name) {
    return word(name);
  }

  @Override
  String symbol(String sign) {
    return sign.equals("∞") || sign.equals("/") ? word(sign) : element("mo", sign);
  }

  @Override
  String digits(String digits) {
    return element("mn", digits.replace('-', '−'));
  }

  @Override
  String unit(String text) {
    return THIN_SPACE + element("mtext", escaped(UnitTypography.unit(text)));
  }

  @Override
  String fraction(String above, String below) {
    return element("mfrac", above + below);
  }

  @Override
  String raised(String base, String exponent) {
    return element("msup", base + exponent);
  }

  @Override
  String lowered(String base, String index) {
    return element("msub", base + index);
  }

  @Override
  String primed(String base, int primes) {
    return row(base + word("′".repeat(primes)));
  }

  @Override
  String squareRoot(String inside) {
    return element("msqrt", inside);
  }

  @Override
  String cases(List<List<String>> rows) {
    StringBuilder table = new StringBuilder();
    for (List<String> cells : rows) {
      table.append(element("mtr", element("mtd", cells.get(0)) + element("mtd", cells.get(1))));
    }
    return row(element("mo", "{") + element("mtable", table.toString()));
  }

  @Override
  String integralBetween(String from, String to) {
    return element("msubsup", symbol("∫") + from + to);
  }

  @Override
  String infix(String operator) {
    return switch (operator) {
      case "-" -> element("mo", "−");
      case "<=" -> element("mo", "≤");
      case ">=" -> element("mo", "≥");
      case "!=" -> element("mo", "≠");
      case ".." -> element("mo", "…");
      case "and", "or", "not", "for", "if", "else" ->
          element("mtext", "\u00a0" + operator + "\u00a0");
      default -> element("mo", escaped(operator));
    };
  }

  @Override
  String minus(String operand) {
    return element("mo", "−") + operand;
  }

  @Override
  String times(Syntax before, Syntax after) {
    return needsDot(before, after) ? dot() : THIN_SPACE;
  }

  @Override
  String bracket(String open, String inside, String close) {
    return row(element("mo", open) + inside + element("mo", close));
  }

  @Override
  String row(String parts) {
    return element("mrow", parts);
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
