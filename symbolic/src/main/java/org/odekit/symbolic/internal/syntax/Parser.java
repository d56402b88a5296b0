package org.odekit.symbolic.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Indexed;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Range;
import org.odekit.symbolic.internal.syntax.Syntax.Repeated;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;
import org.odekit.symbolic.internal.syntax.Syntax.Vector;

/**
 * Reads a formula by recursive descent. From the loosest: {@code for}, {@code or}, {@code and},
 * {@code not}, relations, sums, products, signs, powers. What could be read in two ways is refused.
 */
public final class Parser {
  public static final int MAX_LENGTH = 100_000;
  public static final int MAX_DEPTH = 100;

  private static final String RAISED = "²³⁴⁵⁶⁷⁸⁹";
  private static final String ORDER = "(\\^[2-9]|[" + RAISED + "])?";
  private static final String NAME = "(\\p{L}[\\p{L}\\d_]*+)";
  private static final Pattern LEIBNIZ =
      Pattern.compile("d" + ORDER + " ?" + NAME + "(\\[[^]\\[]*+])? ?/ ?d" + NAME + ORDER);
  private static final Pattern RANGED =
      Pattern.compile("(?<![\\p{L}\\d_])" + NAME + "\\s*+=[^=]*?\\.\\.");

  private final Cursor cursor;
  private final Vocabulary words;
  private final QuantityReader numbers;
  private int depth;
  private int openLists;

  /** The offset of the divisor or exponent that was begun last. */
  private int tightAt = -1;

  private Parser(String text, Vocabulary words) {
    this.cursor = new Cursor(text);
    this.words =
        text.contains("..")
            ? words.with(
                RANGED
                    .matcher(text)
                    .results()
                    .map(range -> range.group(1))
                    .collect(Collectors.toSet()))
            : words;
    this.numbers = new QuantityReader(cursor, this.words);
  }

  /** Reads a formula in which nothing is declared. */
  public static Syntax parse(String text) {
    return parse(text, Vocabulary.NONE);
  }

  public static Syntax parse(String text, Vocabulary words) {
    if (text.length() > MAX_LENGTH) {
      throw new SyntaxException(
          0,
          "this formula is longer than the limit of 100,000 characters",
          "Split it into named parts.");
    }
    Parser parser = new Parser(text, words);
    Syntax formula = parser.repeated();
    if (!parser.cursor.atEnd()) {
      throw StrayText.at(parser.cursor, words);
    }
    return formula;
  }

  /** A formula, and the ranges of any {@code for} after it. */
  private Syntax repeated() {
    Syntax body = disjunction();
    List<Range> ranges = new ArrayList<>();
    while (words.indexed() && cursor.seesRangeClause()) {
      cursor.take("for");
      do {
        ranges.add(range());
      } while (cursor.take(",") && !cursor.seesRangeClause());
    }
    return ranges.isEmpty() ? body : new Repeated(body, ranges, body.at());
  }

  private Range range() {
    int at = cursor.next();
    String index = cursor.name();
    if (!index.isEmpty() && cursor.take("=")) {
      Syntax low = nested(this::sum);
      if (cursor.take("..") && !cursor.sees(".")) {
        return new Range(index, low, nested(this::sum), at);
      }
    }
    throw new SyntaxException(
        at, "a range belongs here", "Write it as " + (index.isEmpty() ? "i" : index) + " = 1..n.");
  }

  /** An argument, which may be a range as in {@code sum(f, i = 1..n)}. */
  private Syntax argument() {
    int at = cursor.next();
    Syntax formula = repeated();
    if (words.indexed() && (cursor.sees("..") || cursor.sees(":") || cursor.seesWord("in"))) {
      cursor.moveTo(at);
      return range();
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
    Syntax divisor = tightlyBound();
    if (seesUnwrittenTimes()) {
      throw ambiguous(at, "a/bc could mean a/(b*c) or (a/b)*c");
    }
    if (divisor instanceof Quantity quantity
        && numerator instanceof Numeral top
        && quantity.unitAt() > at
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
    return !cursor.spaceFollows()
        && (cursor.seesName() || cursor.peek() == '(')
        && !cursor.seesKeyword();
  }

  private Syntax tightlyBound() {
    tightAt = cursor.next();
    return signed();
  }

  private Syntax signed() {
    int at = cursor.next();
    if (at == tightAt && (cursor.sees("-") || cursor.sees("+"))) {
      cursor.moveTo(at + 1);
      tightAt = cursor.next();
      cursor.moveTo(at);
    }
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
    Syntax exponent = nested(this::tightlyBound);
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
    if (numbers.seesOne()) {
      return numbers.read(openLists > 0, at == tightAt);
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
      tightAt = cursor.next();
      return new Apply("sqrt", List.of(nested(this::primary)), at);
    }
    if (!cursor.seesName() || cursor.seesKeyword()) {
      throw cursor.atEnd()
          ? new SyntaxException(
              at,
              at == 0 ? "the formula is empty" : "the formula ends too early",
              "A number, a name or a bracket belongs here.")
          : StrayText.at(cursor, words);
    }
    return cursor.peek() == 'd' ? leibniz(at).orElseGet(() -> named(at)) : named(at);
  }

  private Syntax named(int at) {
    String name = cursor.name();
    if (name.equals("π")) {
      return new Name("pi", at);
    }
    List<Syntax> indices = indices();
    name += indices.isEmpty() ? "" : cursor.primes();
    int open = cursor.next();
    Syntax named = cursor.take("(") ? new Apply(name, list(")", open), at) : new Name(name, at);
    return indices.isEmpty() ? named : Indexed.of(named, indices);
  }

  /** Those in {@code [i, j]} or {@code [i][j]}, if they follow directly. */
  private List<Syntax> indices() {
    List<Syntax> indices = new ArrayList<>();
    while (words.indexed() && !cursor.spaceFollows() && cursor.take("[")) {
      int open = cursor.position() - 1;
      if (!indices.addAll(list("]", open))) {
        throw new SyntaxException(open, "an index belongs in these brackets", "");
      }
    }
    return indices;
  }

  private Optional<Syntax> leibniz(int at) {
    return cursor.take(LEIBNIZ, this::isDerivative).map(match -> derivative(match, at));
  }

  private Syntax derivative(MatchResult match, int at) {
    Syntax derivative = new Leibniz(match.group(2), order(match.group(1)), match.group(4), at);
    if (match.group(3) == null) {
      return derivative;
    }
    cursor.moveTo(match.start(3));
    List<Syntax> indices = indices();
    cursor.moveTo(match.end());
    return Indexed.of(derivative, indices);
  }

  private boolean isDerivative(MatchResult match) {
    return order(match.group(1)) == order(match.group(5))
        && (match.group(3) == null || words.indexed())
        && (match.group(4).equals(words.variable()) || match.group(4).length() == 1)
        && !words.declares("d" + match.group(2))
        && !words.declares("d" + match.group(4));
  }

  private static int order(@Nullable String written) {
    if (written == null) {
      return 1;
    }
    return written.length() == 2 ? written.charAt(1) - '0' : RAISED.indexOf(written) + 2;
  }

  private List<Syntax> list(String closer, int open) {
    List<Syntax> items = new ArrayList<>();
    if (!cursor.take(closer)) {
      openLists++;
      do {
        items.add(nested(this::argument));
      } while (cursor.take(","));
      openLists--;
      close(closer, open);
    }
    return items;
  }

  private void close(String closer, int open) {
    if (!cursor.take(closer)) {
      throw cursor.atEnd() || cursor.peek() == '='
          ? new SyntaxException(
              open, "this bracket is never closed", "Add the missing '" + closer + "'.")
          : StrayText.at(cursor, words);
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
}
