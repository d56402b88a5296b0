package org.odekit.model.internal.solution;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The constants of one case, in SI units: its parameters and the answers given so far. Each is
 * known as a double and exactly, since only exact values can tell a degenerate case from one near
 * it. Immutable.
 */
public final class Values {
  private final List<Problem.Parameter> parameters;
  private final Map<Sym, Expr> replaced;
  private final Map<Sym, Expr> exact;
  private final Map<Sym, Double> rounded;

  private Values(
      List<Problem.Parameter> parameters,
      Map<Sym, Expr> replaced,
      Map<Sym, Expr> exact,
      Map<Sym, Double> rounded) {
    this.parameters = parameters;
    this.replaced = replaced;
    this.exact = exact;
    this.rounded = rounded;
  }

  /** The problem's own values. */
  public static Values of(Problem problem) {
    return derive(problem.parameters(), Map.of());
  }

  /** With another value for a parameter; those defined by it follow, and answers are dropped. */
  public Values with(Sym parameter, double value) {
    return with(List.of(parameter), new double[] {value});
  }

  /** As {@link #with(Sym, double)}, for several at once. */
  public Values with(List<Sym> changed, double[] values) {
    Map<Sym, Expr> all = new LinkedHashMap<>(replaced);
    for (int i = 0; i < values.length; i++) {
      Sym parameter = changed.get(i);
      if (!Double.isFinite(values[i])) {
        throw new UnsolvableException(parameter.name() + " has no finite value");
      }
      all.put(parameter, values[i] == get(parameter) ? exact(parameter) : decimal(values[i]));
    }
    return derive(parameters, all);
  }

  /** With exact values for parameters; those defined by them follow, and answers are dropped. */
  public Values withExact(Map<Sym, Expr> changes) {
    Map<Sym, Expr> all = new LinkedHashMap<>(replaced);
    all.putAll(changes);
    return derive(parameters, all);
  }

  /** With one more named constant, which is a formula of these. */
  public Values and(Sym symbol, Expr formula, double value) {
    Values more = new Values(parameters, replaced, new HashMap<>(exact), new HashMap<>(rounded));
    more.exact.put(symbol, formula.substitute(exact));
    more.rounded.put(symbol, value);
    return more;
  }

  /** The shortest decimal that rounds to the double. */
  public static Expr decimal(double value) {
    return num(Rational.ofDecimal(value));
  }

  public boolean has(Sym symbol) {
    return rounded.containsKey(symbol);
  }

  /** Whether the parameter has been given a value in place of its own. */
  public boolean isReplaced(Sym parameter) {
    return replaced.containsKey(parameter);
  }

  /** NaN for a symbol that has no value. */
  public double get(Sym symbol) {
    return rounded.getOrDefault(symbol, Double.NaN);
  }

  public double[] get(List<Sym> symbols) {
    return symbols.stream().mapToDouble(this::get).toArray();
  }

  /** The formula with the exact values put in. Throws {@link UndefinedException} on 1/0. */
  public Expr exact(Expr formula) {
    return formula.substitute(exact);
  }

  /** The value of a formula of these constants; NaN if it has no real one. */
  public double evaluate(Expr formula) {
    if (formula instanceof Sym symbol) {
      return get(symbol);
    }
    try {
      return RealValue.of(exact(formula));
    } catch (ArithmeticException undefined) {
      return Double.NaN;
    }
  }

  private static Values derive(List<Problem.Parameter> parameters, Map<Sym, Expr> replaced) {
    Values values = new Values(parameters, replaced, new HashMap<>(), new HashMap<>());
    for (Problem.Parameter parameter : parameters) {
      Expr formula = replaced.getOrDefault(parameter.symbol(), parameter.value());
      double value = values.evaluate(formula);
      if (!Double.isFinite(value)) {
        throw new UnsolvableException(parameter.symbol().name() + " has no finite value");
      }
      values.exact.put(parameter.symbol(), values.exact(formula));
      values.rounded.put(parameter.symbol(), value);
    }
    return values;
  }
}
