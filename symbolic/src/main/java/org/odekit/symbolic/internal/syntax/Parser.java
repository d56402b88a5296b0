package org.odekit.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.Syntax.Vector;

/**
 * Reads a formula by recursive descent. From the loosest: {@code or}, {@code and}, {@code not},
 * relations, sums, products, signs, powers. What could be read in two ways is refused.
 */
public final class Parser {
  public static final int MAX_LENGTH = 100_000;
  public static final int MAX_DEPTH = 100;

  private static final String RAISED = "²³⁴⁵⁶⁷⁸⁹";
  private static final String ORDER = "(\\^[2-9]|[" + RAISED + "])?";
  private static final String NAME = "(\\p{L}[\\p{L}\\d_]*+)";
  private static final Pattern LEIBNIZ =
      Pattern.compile("d" + ORDER + " ?" + NAME + " ?/ ?d" + NAME + ORDER);

  private final Cursor cursor;
  private final Set<String> declared;
  private final String variable;
  private int depth;

  private Parser(String text, Set<String> declared, String variable) {
    this.cursor = new Cursor(text);
    this.declared = declared;
    this.variable = variable;
  }

  /** Reads a formula in which nothing is declared. */
  public static Syntax parse(String text) {
    return parse(text, Set.of(), "");
  }

  /**
   * Reads a formula; the declared names and the variable tell {@code dy/dt} from {@code dose/dur}.
   */
  public static Syntax parse(String text, Set<String> declared, String variable) {
    if (text.length() > MAX_LENGTH) {
      throw new SyntaxException(
          0,
          "this formula is longer than the limit of 100,000 characters",
          "Split it into named parts.");
    }
    Parser parser = new Parser(text, declared, variable);
    Syntax formula = parser.disjunction();
    if (!parser.cursor.atEnd()) {
      throw parser.unexpected();
    }
    return formula;
  }

  private Syntax disjunction() {
    return junction(Fn.OR, () -> junction(Fn.AND, this::relation));
  }

  private Syntax junction(Fn operator, Supplier<Syntax> operand) {
    List<Syntax> parts = new ArrayList<>();
    do {
      parts.add(operand.get());
    } while (cursor.takeWord(operator.text()));
    return parts.size() == 1 ? parts.get(0) : new Logic(operator, parts, parts.get(0).at());
  }

  /** A chain such as {@code 1 < t < 2} means each of its links. */
  private Syntax relation() {
    int at = cursor.next();
    if (cursor.takeWord("not")) {
      return new Logic(Fn.NOT, List.of(nested(this::relation)), at);
    }
    Syntax left = sum();
    List<Syntax> links = new ArrayList<>();
    for (Fn operator = relationSign(); operator != null; operator = relationSign()) {
      Syntax right = sum();
      links.add(new Logic(operator, List.of(left, right), left.at()));
      left = right;
    }
    return links.isEmpty() ? left : links.size() == 1 ? links.get(0) : new Logic(Fn.AND, links, at);
  }

  private @Nullable Fn relationSign() {
    if (cursor.take("<=") || cursor.take("≤")) {
      return Fn.LE;
    }
    if (cursor.take(">=") || cursor.take("≥")) {
      return Fn.GE;
    }
    if (cursor.take("!=") || cursor.take("≠")) {
      return Fn.NE;
    }
    if (cursor.take("==") || cursor.take("=")) {
      return Fn.EQ;
    }
    return cursor.take("<") ? Fn.LT : cursor.take(">") ? Fn.GT : null;
  }

  private Syntax sum() {
    List<Syntax> terms = new ArrayList<>(List.of(product()));
    while (true) {
      int at = cursor.next();
      if (cursor.take("+")) {
        terms.add(product());
      } else if (cursor.take("-")) {
        terms.add(new Negation(product(), at));
      } else {
        return terms.size() == 1 ? terms.get(0) : new Sum(terms, terms.get(0).at());
      }
    }
  }

  private Syntax product() {
    int at = cursor.next();
    int outerDepth = depth;
    List<Syntax> factors = new ArrayList<>(List.of(signed()));
    while (true) {
      if (cursor.take("*") || seesUnwrittenTimes()) {
        factors.add(signed());
      } else if (cursor.take("/")) {
        Syntax numerator = factors.size() == 1 ? factors.get(0) : new Product(factors, at);
        factors = new ArrayList<>(List.of(new Quotient(numerator, divisor(numerator), at)));
        deepen();
      } else {
        depth = outerDepth;
        return factors.size() == 1 ? factors.get(0) : new Product(factors, at);
      }
    }
  }

  private Syntax divisor(Syntax numerator) {
    int at = cursor.next();
    Syntax divisor = signed();
    if (seesUnwrittenTimes()) {
      throw ambiguous(at, "a/bc could mean a/(b*c) or (a/b)*c");
    }
    if (divisor instanceof Quantity quantity
        && numerator instanceof Numeral top
        && quantity.at() == at) {
      String fraction = top.digits() + "/" + quantity.digits();
      throw new SyntaxException(
          top.at(),
          "'" + fraction + " " + quantity.unit() + "' is ambiguous",
          "Write a decimal number before the unit, or "
              + top.digits()
              + "/("
              + cursor.since(at)
              + ").");
    }
    return divisor;
  }

  /**
   * As in {@code 2y}, {@code 2(x + 1)} and {@code (a)(b)}: a name or bracket with no space before
   * it.
   */
  private boolean seesUnwrittenTimes() {
    return !cursor.spaceFollows() && (cursor.seesName() || cursor.peek() == '(') && !seesKeyword();
  }

  private boolean seesKeyword() {
    return cursor.seesWord("and") || cursor.seesWord("or");
  }

  private Syntax signed() {
    int at = cursor.next();
    if (cursor.take("-")) {
      Syntax operand = nested(this::signed);
      // The sign belongs to the number: -5 degC is not the negative of 5 degC.
      return operand instanceof Quantity q && !q.digits().startsWith("-")
          ? new Quantity("-" + q.digits(), q.unit(), q.bracketed(), at, q.unitAt())
          : new Negation(operand, at);
    }
    return cursor.take("+") ? nested(this::signed) : power();
  }

  private Syntax power() {
    Syntax base = primary();
    int at = cursor.next();
    String raised = cursor.superscript();
    if (!raised.isEmpty()) {
      Syntax digits = new Numeral(raised.replace("-", ""), at);
      return new Power(base, raised.startsWith("-") ? new Negation(digits, at) : digits, base.at());
    }
    if (!cursor.take("^") && !cursor.take("**")) {
      return base;
    }
    Syntax exponent = nested(this::signed);
    if (seesUnwrittenTimes()) {
      throw ambiguous(exponent.at(), "a^bc could mean a^(b*c) or (a^b)*c");
    }
    if (exponent instanceof Quantity quantity) {
      throw new SyntaxException(
          quantity.unitAt(),
          "an exponent cannot have a unit",
          "Write a power of ten as in 2e3 " + quantity.unit() + ".");
    }
    return new Power(base, exponent, base.at());
  }

  private Syntax primary() {
    int at = cursor.next();
    if (cursor.seesNumber()) {
      return number(at);
    }
    if (cursor.take("(")) {
      Syntax inner = nested(this::disjunction);
      close(")", at);
      return inner;
    }
    if (cursor.take("[")) {
      return new Vector(list("]", at), at);
    }
    if (cursor.take("∞")) {
      return new Name("inf", at);
    }
    if (cursor.take("√")) {
      return new Apply("sqrt", List.of(nested(this::primary)), at);
    }
    if (!cursor.seesName() || seesKeyword()) {
      throw cursor.atEnd()
          ? new SyntaxException(
              at,
              at == 0 ? "the formula is empty" : "the formula ends too early",
              "A number, a name or a bracket belongs here.")
          : unexpected();
    }
    return cursor.peek() == 'd' ? leibniz(at).orElseGet(() -> named(at)) : named(at);
  }

  private Syntax named(int at) {
    String name = cursor.name();
    boolean applied = cursor.peek() == '(';
    if (name.equals("π")) {
      return new Name("pi", at);
    }
    int open = cursor.next();
    return applied && cursor.take("(") ? new Apply(name, list(")", open), at) : new Name(name, at);
  }

  private Optional<Syntax> leibniz(int at) {
    return cursor
        .take(LEIBNIZ, this::isDerivative)
        .map(match -> new Leibniz(match.group(2), order(match.group(1)), match.group(3), at));
  }

  private boolean isDerivative(MatchResult match) {
    return order(match.group(1)) == order(match.group(4))
        && (match.group(3).equals(variable) || match.group(3).length() == 1)
        && !declared.contains("d" + match.group(2))
        && !declared.contains("d" + match.group(3));
  }

  private static int order(@Nullable String written) {
    if (written == null) {
      return 1;
    }
    return written.length() == 2 ? written.charAt(1) - '0' : RAISED.indexOf(written) + 2;
  }

  private Syntax number(int at) {
    String digits = cursor.number();
    char next = cursor.peek();
    if (cursor.take("[")) {
      int open = cursor.since(0).length() - 1;
      int unitAt = cursor.next();
      String unit = cursor.unit();
      close("]", open);
      return new Quantity(digits, unit, true, at, unitAt);
    }
    boolean symbol = "%°$€£¥".indexOf(next) >= 0;
    boolean word =
        cursor.spaceFollows() && !seesKeyword() && (cursor.seesName() || cursor.seesNumber());
    if (!symbol && !word) {
      return new Numeral(digits, at);
    }
    int unitAt = cursor.next();
    return new Quantity(digits, cursor.unit(), false, at, unitAt);
  }

  private List<Syntax> list(String closer, int open) {
    List<Syntax> items = new ArrayList<>();
    if (!cursor.take(closer)) {
      do {
        items.add(nested(this::disjunction));
      } while (cursor.take(","));
      close(closer, open);
    }
    return items;
  }

  private void close(String closer, int open) {
    if (!cursor.take(closer)) {
      throw cursor.atEnd() || cursor.peek() == '='
          ? new SyntaxException(
              open, "this bracket is never closed", "Add the missing '" + closer + "'.")
          : unexpected();
    }
  }

  private Syntax nested(Supplier<Syntax> part) {
    deepen();
    Syntax result = part.get();
    depth--;
    return result;
  }

  private void deepen() {
    if (++depth > MAX_DEPTH) {
      throw new SyntaxException(
          cursor.next(),
          "this formula is nested deeper than the limit of " + MAX_DEPTH,
          "Split it into named parts.");
    }
  }

  private SyntaxException ambiguous(int at, String readings) {
    return new SyntaxException(
        at, "this is ambiguous: " + readings, "Write the brackets and every *.");
  }

  private SyntaxException unexpected() {
    int at = cursor.next();
    char found = cursor.peek();
    String before = cursor.since(0);
    if (found == ','
        && before.matches("(?s).*\\d")
        && cursor.take(",")
        && cursor.seesNumber()
        && !cursor.spaceFollows()) {
      String whole = before.replaceFirst("(?s)^.*\\D", "");
      String rest = cursor.number();
      return new SyntaxException(
          at,
          "the comma in '" + whole + "," + rest + "' is ambiguous",
          "Write " + whole + rest + " or " + whole + "." + rest + ".");
    }
    if (found == ')' || found == ']') {
      return new SyntaxException(
          at, "this '" + found + "' closes no bracket", "Remove it, or add the opening one.");
    }
    if ((cursor.seesName() && !seesKeyword()) || cursor.seesNumber() || found == '(') {
      return new SyntaxException(
          at,
          "an operator is missing here",
          "Write * to multiply, and brackets round a function's argument.");
    }
    String shown =
        Character.isISOControl(found) || Character.isSurrogate(found)
            ? String.format("U+%04X", (int) found)
            : "'" + found + "'";
    return new SyntaxException(
        at,
        shown + " does not belong here",
        found == '\''
            ? "A prime follows a name, as in y'."
            : found == '|' ? "Write abs(x) for |x|." : "");
  }
}
