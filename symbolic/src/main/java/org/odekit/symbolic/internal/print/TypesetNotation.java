package org.odekit.symbolic.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Vocabulary;

/** What LaTeX and MathML share: built-up fractions, raised powers and the usual function signs. */
abstract class TypesetNotation extends Notation {
  private static final List<String> GREEK_NAMES =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                  + "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}+?)(?:_(\\w+)|(\\d+))");
  private static final Map<String, String> SHOWN_NAMES =
      Map.ofEntries(
          Map.entry("asin", "arcsin"),
          Map.entry("acos", "arccos"),
          Map.entry("atan", "arctan"),
          Map.entry("log", "ln"),
          Map.entry("lambertw", "W"),
          Map.entry("gamma", "Γ"),
          Map.entry("airyai", "Ai"),
          Map.entry("airybi", "Bi"),
          Map.entry("airyaiprime", "Ai'"),
          Map.entry("airybiprime", "Bi'"));
  private static final Map<String, String> INDEXED_BY_ORDER =
      Map.of("besselj", "J", "bessely", "Y", "besseli", "I", "besselk", "K", "polylog", "Li");

  /** Functions that follow a fraction rather than stand on it. */
  private static final Set<String> STAND_BESIDE = Set.of("exp", "ln", "sin", "cos");

  /** A one-letter name; the Greek name is empty for other alphabets. */
  abstract String letter(String letter, String greekName);

  abstract String word(String text);

  abstract String function(String name);

  abstract String symbol(String sign);

  abstract String digits(String digits);

  abstract String unit(String text);

  abstract String fraction(String above, String below);

  abstract String raised(String base, String exponent);

  abstract String lowered(String base, String index);

  abstract String primed(String base, int primes);

  abstract String squareRoot(String inside);

  abstract String cases(List<List<String>> rows);

  @Override
  final String number(String digits) {
    String[] parts = digits.split("[eE]\\+?", -1);
    if (parts.length == 1) {
      return digits(digits);
    }
    String power = raised(digits("10"), digits(parts[1]));
    return parts[0].equals("1") ? power : row(digits(parts[0]) + symbol("×") + power);
  }

  @Override
  final String name(String text) {
    String stem = text.replace("'", "");
    if (stem.length() < text.length()) {
      return primed(name(stem), text.length() - stem.length());
    }
    int open = text.indexOf('[');
    if (open > 0 && text.endsWith("]")) {
      String family = text.substring(0, open);
      return lowered(
          isLetter(family) ? name(family) : word(family),
          list(Parser.parse(text.substring(open), Vocabulary.INDICES).parts()));
    }
    Matcher parts = SUBSCRIPTED.matcher(text);
    if (parts.matches() && isLetter(parts.group(1))) {
      return lowered(
          name(parts.group(1)),
          parts.group(3) != null ? digits(parts.group(3)) : word(parts.group(2)));
    }
    if (!isLetter(text)) {
      return text.equals("inf") ? symbol("∞") : word(text);
    }
    int greek = Math.max(GREEK_NAMES.indexOf(text), GREEK_LETTERS.indexOf(text));
    return greek < 0
        ? letter(text, "")
        : letter(GREEK_LETTERS.substring(greek, greek + 1), GREEK_NAMES.get(greek));
  }

  private static boolean isLetter(String text) {
    return text.length() == 1 || GREEK_NAMES.contains(text);
  }

  @Override
  final String quantity(Quantity quantity) {
    return row(number(quantity.digits()) + unit(quantity.unit()));
  }

  @Override
  final String leibniz(Leibniz derivative) {
    String order = digits(Integer.toString(derivative.order()));
    String d = word("d");
    String variable = name(derivative.variable());
    boolean first = derivative.order() == 1;
    return fraction(
        row((first ? d : raised(d, order)) + name(derivative.unknown())),
        row(d + (first ? variable : raised(variable, order))));
  }

  @Override
  final String quotient(Quotient quotient) {
    List<Syntax> above =
        quotient.numerator() instanceof Product product ? product.parts() : List.of();
    int inside = above.size();
    while (inside > 1
        && above.get(inside - 1) instanceof Apply call
        && STAND_BESIDE.contains(call.name())) {
      inside--;
    }
    if (inside == above.size()) {
      return fraction(write(quotient.numerator()), write(quotient.denominator()));
    }
    List<Syntax> factors = new ArrayList<>(above.subList(inside, above.size()));
    factors.add(
        0,
        new Quotient(
            inside == 1 ? above.get(0) : new Product(above.subList(0, inside), 0),
            quotient.denominator(),
            0));
    return write(new Product(factors, 0));
  }

  @Override
  final String power(Power power) {
    Syntax base = power.base();
    if (base instanceof Apply call
        && power.exponent() instanceof Numeral
        && Fn.named(call.name())
            .filter(fn -> fn.isTrigonometric() || fn.isHyperbolic())
            .isPresent()) {
      return row(
          raised(function(call.name()), write(power.exponent()))
              + bracket("(", list(call.parts()), ")"));
    }
    boolean raisedAlready = base instanceof Apply call && call.name().equals("exp");
    return raised(
        raisedAlready ? bracket("(", write(base), ")") : write(base, Binding.ATOM),
        exponent(power.exponent()));
  }

  /** A fraction in an exponent is written on the line, as a built-up one would be tiny. */
  private String exponent(Syntax exponent) {
    if (exponent instanceof Negation minus && minus.operand() instanceof Quotient) {
      return row(minus(exponent(minus.operand())));
    }
    if (exponent instanceof Quotient quotient) {
      return row(
          leading(quotient.numerator())
              + symbol("/")
              + write(quotient.denominator(), Binding.POWER));
    }
    return write(exponent);
  }

  @Override
  final String call(Apply call) {
    List<Syntax> args = call.parts();
    String special =
        switch (call.name() + "/" + args.size()) {
          case "sqrt/1" -> squareRoot(write(args.get(0)));
          case "exp/1" ->
              args.get(0) instanceof Numeral n && n.digits().equals("1")
                  ? word("e")
                  : raised(word("e"), exponent(args.get(0)));
          case "abs/1" -> bracket("|", write(args.get(0)), "|");
          case "floor/1" -> bracket("⌊", write(args.get(0)), "⌋");
          case "if/3" -> cases(branches(call));
          case "integrate/2", "integrate/4" -> integral(args);
          default -> null;
        };
    if (special != null) {
      return special;
    }
    String indexed = INDEXED_BY_ORDER.get(call.name());
    if (indexed != null && args.size() == 2) {
      return row(
          lowered(name(indexed), exponent(args.get(0))) + bracket("(", write(args.get(1)), ")"));
    }
    boolean builtIn = Lowering.functionNames().contains(call.name());
    String head =
        builtIn ? function(SHOWN_NAMES.getOrDefault(call.name(), call.name())) : name(call.name());
    return row(head + bracket("(", list(args), ")"));
  }

  private List<List<String>> branches(Apply choice) {
    List<List<String>> rows = new ArrayList<>();
    Syntax rest = choice;
    while (rest instanceof Apply call && call.name().equals("if") && call.parts().size() == 3) {
      rows.add(List.of(write(call.parts().get(1)), write(call.parts().get(0))));
      rest = call.parts().get(2);
    }
    rows.add(List.of(write(rest), word("otherwise")));
    return rows;
  }

  private String integral(List<Syntax> args) {
    String sign =
        args.size() == 2 ? symbol("∫") : integralBetween(write(args.get(2)), write(args.get(3)));
    return row(
        sign
            + write(args.get(0), Binding.PRODUCT)
            + times(args.get(1), args.get(1))
            + word("d")
            + write(args.get(1)));
  }

  abstract String integralBetween(String from, String to);

  /** Without a dot, a number or a name that is a word would run into its neighbour. */
  static boolean needsDot(Syntax before, Syntax after) {
    Syntax next = after instanceof Power power ? power.base() : after;
    return next instanceof Numeral
        || next instanceof Quotient
        || isWord(before)
        || (isWord(next) && !(before instanceof Numeral));
  }

  private static boolean isWord(Syntax factor) {
    return factor instanceof Name name
        && !isLetter(name.text().replaceFirst("(_\\w+|\\d+|\\[.*])?'*$", ""));
  }
}
