package org.odekit.model.internal.solution;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.Estimate;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The constants of one case, in SI units: its parameters and the answers given so far. Each is
 * known as a double and exactly, since only exact values can tell a degenerate case from one near
 * it. Symbols are looked up by name, whatever sign they have been given. Immutable.
 */
public final class Values {
  private static final long STEPS_TO_FOLD = 100_000;

  /** About 75 digits. */
  private static final int LONGEST_BITS = 250;

  private record Known(Expr exact, double rounded) {}

  private final List<Problem.Parameter> parameters;
  private final Map<Sym, Expr> replaced;
  private final Map<String, Known> known;

  /** The formula of each parameter that follows others. */
  private final Map<String, Expr> following;

  private Values(List<Problem.Parameter> parameters, Map<Sym, Expr> replaced) {
    this.parameters = parameters;
    this.replaced = replaced;
    this.known = new HashMap<>();
    this.following = new HashMap<>();
    for (Problem.Parameter parameter : parameters) {
      String name = parameter.symbol().name();
      Expr formula = replaced.getOrDefault(parameter.symbol(), parameter.value());
      double value = evaluate(formula);
      if (!Double.isFinite(value)) {
        throw new UnsolvableException(name + " has no finite value");
      }
      known.put(name, known(formula, value));
      if (!formula.isConstant()) {
        following.put(name, formula);
      }
    }
  }

  private Values(Values others, Sym symbol, Known value) {
    this.parameters = others.parameters;
    this.replaced = others.replaced;
    this.following = others.following;
    this.known = new HashMap<>(others.known);
    known.put(symbol.name(), value);
  }

  /** The problem's own values. */
  public static Values of(Problem problem) {
    return new Values(problem.parameters(), Map.of());
  }

  /** With another value for a parameter; those defined by it follow, and answers are dropped. */
  public Values with(Sym parameter, double value) {
    return with(List.of(parameter), new double[] {value});
  }

  /** As {@link #with(Sym, double)}, for several at once. NaN leaves a parameter as it is. */
  public Values with(List<Sym> changed, double[] values) {
    Map<Sym, Expr> all = new HashMap<>(replaced);
    for (int i = 0; i < values.length; i++) {
      Sym parameter = changed.get(i);
      if (Double.isInfinite(values[i])) {
        throw new UnsolvableException(parameter.name() + " has no finite value");
      }
      if (!Double.isNaN(values[i])) {
        all.put(parameter, values[i] == get(parameter) ? exact(parameter) : decimal(values[i]));
      }
    }
    return new Values(parameters, all);
  }

  /** With one more named constant, given by a formula of these and by its value. */
  public Values and(Sym symbol, Expr formula, double value) {
    return new Values(this, symbol, known(formula, value));
  }

  /** The shortest decimal that rounds to the double. */
  public static Expr decimal(double value) {
    return num(Rational.ofDecimal(value));
  }

  /** Whether it holds a fraction so long, as an annuity's is, that its decimal serves better. */
  public static boolean hasLongNumber(Expr formula) {
    return formula.any(
        node ->
            node instanceof Num number
                && number.value().numerator().bitLength() > LONGEST_BITS
                && number.value().denominator().bitLength() > LONGEST_BITS);
  }

  public boolean has(Sym symbol) {
    return known.containsKey(symbol.name());
  }

  /** Whether every symbol of the formula has a value. */
  public boolean cover(Expr formula) {
    return !formula.any(node -> node instanceof Sym symbol && !has(symbol) && formula.has(symbol));
  }

  /** NaN for a symbol that has no value. */
  public double get(Sym symbol) {
    Known value = known.get(symbol.name());
    return value == null ? Double.NaN : value.rounded();
  }

  public double[] get(List<Sym> symbols) {
    double[] values = new double[symbols.size()];
    Arrays.setAll(values, i -> get(symbols.get(i)));
    return values;
  }

  /** The formula with the exact values put in. Throws {@link UndefinedException} on 1/0. */
  public Expr exact(Expr formula) {
    return Symbols.replace(formula, this::exactValue);
  }

  /** As {@link #exact}, but left as it is if the numbers would be huge, or a part has no value. */
  public Expr folded(Expr formula) {
    return formula.isConstant()
        ? formula
        : Budget.attempt(STEPS_TO_FOLD, () -> Optional.of(exact(formula))).orElse(formula);
  }

  /** The value of a formula of these constants, to full precision; NaN if it has no real one. */
  public double evaluate(Expr formula) {
    if (formula instanceof Sym symbol) {
      return get(symbol);
    }
    return cover(formula) ? evaluate(formula, other -> 0) : Double.NaN;
  }

  /** The same, with numbers for the symbols that have no value here. */
  public double evaluate(Expr formula, ToDoubleFunction<Sym> others) {
    try {
      return PreciseValue.of(
          formula, s -> has(s) ? exactValue(s) : decimal(others.applyAsDouble(s)));
    } catch (ArithmeticException undefined) {
      return Double.NaN;
    }
  }

  /** In doubles, with a bound on the rounding error. */
  public Estimate estimate(Expr formula, ToDoubleFunction<Sym> others) {
    return Estimate.of(formula, symbol -> has(symbol) ? get(symbol) : others.applyAsDouble(symbol));
  }

  /** Whether a relation, or a logical combination of them, is true. */
  public boolean satisfy(Expr condition) {
    if (!(condition instanceof Call call)) {
      return condition.equals(TRUE);
    }
    if (!call.fn().isRelation()) {
      Stream<Boolean> parts = call.args().stream().map(this::satisfy);
      return call.is(Fn.AND) ? parts.allMatch(p -> p) : parts.anyMatch(p -> p) == call.is(Fn.OR);
    }
    double gap = evaluate(RelationParts.gap(call));
    return !Double.isNaN(gap)
        && call.with(List.of(num((long) Math.signum(gap)), ZERO)).equals(TRUE);
  }

  /**
   * The formula as symbolic work needs it: each constant is a symbol with the sign of its value, or
   * 0, and a parameter that merely repeats another is that other.
   */
  public Expr signed(Expr formula) {
    return Symbols.replace(formula, this::signedSymbol);
  }

  /** The relations, in real symbols, that {@link #signed} relies on for this formula. */
  public List<Expr> signs(Expr formula) {
    List<Expr> relations = new ArrayList<>();
    for (Sym symbol : formula.symbols()) {
      if (has(symbol)) {
        double value = get(symbol);
        Fn relation = value > 0 ? Fn.GT : value < 0 ? Fn.LT : Fn.EQ;
        relations.add(call(relation, Sym.real(symbol.name()), ZERO));
      }
    }
    return relations;
  }

  /** With every parameter that follows one of the given ones written out in terms of them. */
  public Expr inTermsOf(Collection<Sym> sources, Expr formula) {
    return Symbols.replace(
        formula,
        symbol -> {
          Expr definition = following.get(symbol.name());
          if (definition == null || Symbols.occur(sources, symbol)) {
            return symbol;
          }
          Expr written = inTermsOf(sources, definition);
          return Symbols.occur(sources, written) ? written : symbol;
        });
  }

  private Known known(Expr formula, double value) {
    Expr exact = folded(formula);
    boolean kept = (exact.isConstant() && !hasLongNumber(exact)) || !Double.isFinite(value);
    return new Known(kept ? exact : decimal(value), value);
  }

  private Expr exactValue(Sym symbol) {
    Known value = known.get(symbol.name());
    return value == null ? symbol : value.exact();
  }

  private Expr signedSymbol(Sym symbol) {
    if (following.get(symbol.name()) instanceof Sym original) {
      return signedSymbol(original);
    }
    double value = get(symbol);
    if (value == 0 || Double.isNaN(value)) {
      return value == 0 ? ZERO : symbol;
    }
    return new Sym(symbol.name(), value > 0 ? Sym.Domain.POSITIVE : Sym.Domain.NEGATIVE);
  }
}
