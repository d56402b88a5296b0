package org.odekit.symbolic.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
  private static final Map<String, String> SHOWN_NAMES =
      Map.ofEntries(
          Map.entry("asin", "arcsin"),
          Map.entry("acos", "arccos"),
          Map.entry("atan", "arctan"),
          Map.entry("log", "ln"),
          Map.entry("log10", "log₁₀"),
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

  /** Gives the symbol of a name without primes. */
  final Function<String, MathSymbol> symbols;

  TypesetNotation(Function<String, MathSymbol> symbols) {
    this.symbols = symbols;
  }

  abstract String letter(String letter);

  abstract String dotted(String base, int dots);

  /** A sign of multiplication. */
  abstract String dot();

  /** One bracket, or a fraction's stroke, whose partner may stand on another line. */
  abstract String fence(String sign);

  abstract String sumOver(String from, String to);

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
    String[] parts = digits.split("(?<=[\\d.])[eE]\\+?", -1);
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
    MathSymbol symbol = symbols.apply(text);
    int open = text.endsWith("]") ? text.indexOf('[') : -1;
    MathSymbol family = open > 0 ? symbols.apply(text.substring(0, open)) : symbol;
    if (open > 0 && symbol.equals(family.indexed(text.substring(open + 1, text.length() - 1)))) {
      String indices = list(Parser.parse(text.substring(open), Vocabulary.INDICES).parts());
      return scripted(
          family,
          family.subscript().isEmpty()
              ? indices
              : row(script(family.subscript()) + infix(",") + indices));
    }
    return scripted(symbol, script(symbol.subscript()));
  }

  private String scripted(MathSymbol symbol, String subscript) {
    String base = symbol.base();
    String text =
        base.equals("∞")
            ? symbol(base)
            : symbol.isWord()
                ? word(base)
                : base.length() == 1 ? letter(base) : row(word("Δ") + letter(base.substring(1)));
    text = symbol.dots() == 0 ? text : dotted(text, symbol.dots());
    text = subscript.isEmpty() ? text : lowered(text, subscript);
    return symbol.superscript().isEmpty() ? text : raised(text, script(symbol.superscript()));
  }

  private String script(String text) {
    return text.isEmpty()
        ? ""
        : text.chars().allMatch(Character::isDigit) ? digits(text) : word(text);
  }

  @Override
  final String quantity(Quantity quantity) {
    return row(
        number(quantity.digits()) + (quantity.unit().isEmpty() ? "" : unit(quantity.unit())));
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
    boolean raisedAlready =
        (base instanceof Apply call && call.name().equals("exp"))
            || (base instanceof Numeral number && !number.digits().matches("[\\d.]+"))
            || (base instanceof Name name && !symbolOf(name).superscript().isEmpty());
    return raised(
        raisedAlready ? bracket("(", write(base), ")") : write(base, Binding.ATOM),
        exponent(power.exponent()));
  }

  /** A fraction in an exponent is written on the line, as a built-up one would be tiny. */
  final String exponent(Syntax exponent) {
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
                  : holdsFractionInBrackets(args.get(0))
                      ? null
                      : raised(word("e"), exponent(args.get(0)));
          case "abs/1" -> bracket("|", write(args.get(0)), "|");
          case "floor/1" -> bracket("⌊", write(args.get(0)), "⌋");
          case "if/3" -> cases(branches(call));
          case "integrate/2", "integrate/4" -> integral(args);
          case "sum/2" ->
              args.get(1) instanceof Syntax.Range range
                  ? row(
                      sumOver(
                              row(name(range.index()) + infix("=") + write(range.low())),
                              write(range.high()))
                          + write(args.get(0), Binding.PRODUCT))
                  : null;
          default -> null;
        };
    if (special != null) {
      return special;
    }
    String indexed = INDEXED_BY_ORDER.get(call.name());
    if (indexed != null && args.size() == 2) {
      return row(
          lowered(indexed.length() == 1 ? letter(indexed) : word(indexed), exponent(args.get(0)))
              + bracket("(", write(args.get(1)), ")"));
    }
    return row(head(call.name()) + bracket("(", list(args), ")"));
  }

  /** Raised, it would be too small to read, as in Arrhenius's exp(E*(1/T0 - 1/T)). */
  private static boolean holdsFractionInBrackets(Syntax exponent) {
    return exponent.descendants().stream()
        .skip(1)
        .filter(Syntax.Sum.class::isInstance)
        .anyMatch(sum -> sum.descendants().stream().anyMatch(Quotient.class::isInstance));
  }

  /** What stands before a call's brackets. */
  final String head(String name) {
    return Lowering.functionNames().contains(name)
        ? function(SHOWN_NAMES.getOrDefault(name, name))
        : name(name);
  }

  @Override
  final Binding binding(Syntax part) {
    return part instanceof Apply call && call.name().equals("sum")
        ? Binding.PRODUCT
        : super.binding(part);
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
  final boolean needsDot(Syntax before, Syntax after) {
    Syntax next = after instanceof Power power ? power.base() : after;
    return next instanceof Numeral
        || next instanceof Quotient
        || isWord(before)
        || (isWord(next) && !(before instanceof Numeral));
  }

  private boolean isWord(Syntax factor) {
    return factor instanceof Name name && symbolOf(name).isWord();
  }

  private MathSymbol symbolOf(Name name) {
    return symbols.apply(name.text().replace("'", ""));
  }
}
