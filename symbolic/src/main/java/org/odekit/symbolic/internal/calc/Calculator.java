package org.odekit.symbolic.internal.calc;

import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Logarithms;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.definite.Definite;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.laplace.InverseLaplace;
import org.odekit.symbolic.internal.laplace.Laplace;
import org.odekit.symbolic.internal.limit.Limits;
import org.odekit.symbolic.internal.limit.Series;
import org.odekit.symbolic.internal.limit.Side;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.solve.sign.Domain;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * Evaluates a formula with the operations of {@code calc} in it, innermost first. The variables of
 * the operations are real; all other names are positive constants.
 */
final class Calculator extends Lowering {
  private static final int HIGHEST_ORDER = 1000;

  private final Working working;
  private final Map<String, Sym> variables;

  /** Whether definite integrals stay as they are written. */
  private final boolean keepsIntegrals;

  private Calculator(Working working, Map<String, Sym> variables, boolean keepsIntegrals) {
    this.keepsIntegrals = keepsIntegrals;
    this.working = working;
    this.variables = variables;
  }

  /** For a whole formula. If no operation names a variable, the usual one is real. */
  static Calculator of(Syntax formula, Working working) {
    Set<String> free = freeVariables(formula);
    if (formula.descendants().stream().noneMatch(CalculusOperation::hasVariables)) {
      Variables.usual(formula).ifPresent(free::add);
    }
    return of(free, working);
  }

  static Calculator of(Set<String> variables, Working working) {
    return new Calculator(working, Map.of(), false)
        .with(variables.stream().map(Sym::real).toList());
  }

  /** The variables that operations leave in their results, which are real everywhere. */
  static Set<String> freeVariables(Syntax formula) {
    Set<String> free = new TreeSet<>();
    for (Syntax part : formula.descendants()) {
      CalculusOperation.calledBy(part)
          .filter(operation -> !operation.binds(part.parts()))
          .ifPresent(operation -> free.addAll(operation.variables(part.parts())));
    }
    return free;
  }

  @Override
  protected Expr name(Syntax.Name name) {
    Sym variable = variables.get(name.text());
    return variable != null
        ? variable
        : constant(name.text()).orElseGet(() -> working.constant(name.text()));
  }

  @Override
  protected Expr derivative(Syntax.Leibniz derivative) {
    throw new SyntaxException(
        derivative.at(),
        "there is no unknown function here",
        "To differentiate, write diff(f, x).");
  }

  @Override
  protected Expr apply(Syntax.Apply call) {
    if (keepsIntegrals && isDefiniteIntegral(call)) {
      return asWritten(call);
    }
    if (CalculusOperation.calledBy(call).isPresent()) {
      return scalar(call);
    }
    List<String> operations =
        Stream.of(CalculusOperation.values()).map(CalculusOperation::text).toList();
    Optional<String> meant = Spelling.nearest(call.name(), operations);
    if (meant.isPresent()
        && call.name().length() > 2
        && Spelling.nearest(call.name(), functionNames()).isEmpty()) {
      throw new SyntaxException(
          call.at(),
          "'" + call.name() + "' is not a function",
          "Did you mean '" + meant.get() + "'?");
    }
    return super.apply(call);
  }

  private Expr scalar(Syntax formula) {
    Value value = evaluate(formula);
    if (value.isList()) {
      throw new SyntaxException(formula.at(), "a single value belongs here, not a list", "");
    }
    return value.parts().get(0);
  }

  Value evaluate(Syntax formula) {
    if (formula instanceof Syntax.Vector) {
      return Value.list(formula.parts().stream().map(this::value).toList());
    }
    Optional<CalculusOperation> operation = CalculusOperation.calledBy(formula);
    if (operation.isEmpty()) {
      return Value.of(value(formula));
    }
    try {
      return perform(operation.get(), formula.parts());
    } catch (UndefinedException noValue) {
      throw new Working.NoResult(String.valueOf(noValue.getMessage()));
    }
  }

  private Value perform(CalculusOperation operation, List<Syntax> args) {
    List<Sym> xs = operation.variables(args).stream().map(Sym::real).toList();
    Calculator inner = with(xs);
    Syntax first = args.get(0);
    return switch (operation) {
      case SIMPLIFY -> evaluate(first).map(Simplify::simplify);
      case EXPAND -> evaluate(first).map(f -> Algebra.expandAll(Trig.expand(Logarithms.expand(f))));
      case FACTOR -> evaluate(first).map(Algebra::factor);
      case APART -> evaluate(first).map(f -> Algebra.apart(f, xs.get(0)));
      case DIFF -> {
        int times = args.size() < 3 ? 1 : wholeNumber(args.get(2), 0);
        yield toDifferentiate(first).map(f -> VectorCalculus.derivative(f, xs.get(0), times));
      }
      case INTEGRATE ->
          args.size() < 4
              ? evaluate(first).map(f -> working.take(IntegralOperations.indefinite(f, xs.get(0))))
              : inner.definite(first, xs.get(0), scalar(args.get(2)), scalar(args.get(3)));
      case LIMIT -> limit(args, xs.get(0));
      case SERIES -> {
        Expr point = point(args.get(2), xs.get(0));
        int order = wholeNumber(args.get(3), -HIGHEST_ORDER);
        yield Value.of(working.take(Series.of(scalar(first), xs.get(0), point, order)));
      }
      case SOLVE -> {
        List<Syntax> equations = first instanceof Syntax.Vector ? first.parts() : List.of(first);
        yield working.take(
            RootLists.of(
                equations.stream().map(inner::residual).toList(), xs, inner.restricted(first)));
      }
      case LAPLACE, INVLAPLACE ->
          inner.evaluate(first).map(f -> transform(operation, f, xs.get(0), args.get(2)));
      case GRAD -> Value.list(VectorCalculus.gradient(scalar(first), xs));
      case LAPLACIAN -> evaluate(first).map(f -> VectorCalculus.laplacian(f, xs));
      case DIV -> Value.of(VectorCalculus.divergence(field(first, xs.size(), operation), xs));
      case CURL -> {
        if (xs.size() < 2 || xs.size() > 3) {
          throw new SyntaxException(
              args.get(1).at(), "curl needs two or three variables", operation.hint());
        }
        List<Expr> curl = VectorCalculus.curl(field(first, xs.size(), operation), xs);
        yield xs.size() == 2 ? Value.of(curl.get(0)) : Value.list(curl);
      }
    };
  }

  /** An integral whose bounds move needs no closed form, so it is first taken as it is written. */
  private Value limit(List<Syntax> args, Sym x) {
    Side side = args.size() < 4 ? Side.BOTH : side(args.get(3));
    Expr point = point(args.get(2), x);
    Calculator inner = with(List.of(x));
    List<Syntax> operations =
        args.get(0).descendants().stream()
            .filter(part -> CalculusOperation.calledBy(part).isPresent())
            .toList();
    if (!operations.isEmpty()
        && args.get(0).descendants().stream().noneMatch(Syntax.Vector.class::isInstance)
        && operations.stream().allMatch(Calculator::isDefiniteIntegral)) {
      Expr written = new Calculator(working, inner.variables, true).value(args.get(0));
      Outcome<Expr> limit = Limits.of(written, x, point, side);
      if (limit.result().filter(value -> !value.has(Fn.INTEGRAL)).isPresent()
          && written.find(node -> node.is(Fn.INTEGRAL)).stream().allMatch(node -> node.has(x))) {
        return Value.of(working.take(limit));
      }
    }
    Value function = inner.evaluate(args.get(0));
    working.settle(
        x,
        c ->
            Limits.of(ifElse(c, ONE, ZERO), x, point, side)
                .result()
                .filter(Expr::isOne)
                .isPresent());
    return function.map(f -> working.take(Limits.of(f, x, point, side)));
  }

  /** The divisors, powers and calls as written, before they can cancel as in x^2/x. */
  private List<Expr> restricted(Syntax formula) {
    if (CalculusOperation.calledBy(formula).isPresent()
        || (formula instanceof Syntax.Apply call && call.name().equals(Fn.IF.text()))) {
      return List.of();
    }
    List<Expr> parts = new ArrayList<>();
    formula.parts().forEach(part -> parts.addAll(restricted(part)));
    if (formula.descendants().stream()
        .noneMatch(part -> CalculusOperation.calledBy(part).isPresent())) {
      if (formula instanceof Syntax.Quotient quotient) {
        parts.add(pow(value(quotient.denominator()), -1));
      } else if (formula instanceof Syntax.Power || formula instanceof Syntax.Apply) {
        parts.add(value(formula));
      }
    }
    return parts;
  }

  private static boolean isDefiniteIntegral(Syntax formula) {
    return CalculusOperation.calledBy(formula)
            .filter(CalculusOperation.INTEGRATE::equals)
            .isPresent()
        && formula.parts().size() == 4;
  }

  /**
   * The variable is taken as positive where both bounds are, which decides the inner operations.
   */
  Value definite(Syntax integrand, Sym x, Expr from, Expr to) {
    boolean positive = Facts.isNonNegative(from) && Facts.isNonNegative(to);
    Sym inside = positive ? Sym.positive(x.name()) : x;
    Map<String, Sym> inScope = new TreeMap<>(variables);
    inScope.put(x.name(), freeVariables(integrand).contains(x.name()) ? x : inside);
    Value value = new Calculator(working, inScope, keepsIntegrals).evaluate(integrand);
    for (Sym symbol : List.of(x, inside)) {
      working.settle(symbol, condition -> Domain.holdsBetween(condition, symbol, from, to));
    }
    return value.map(f -> working.take(Definite.integrate(f.substitute(inside, x), x, from, to)));
  }

  /** An integral with no closed form is differentiated as it stands, if its integrand is finite. */
  private Value toDifferentiate(Syntax formula) {
    try {
      return evaluate(formula);
    } catch (Working.NoResult none) {
      if (!isDefiniteIntegral(formula)) {
        throw none;
      }
      Expr integral = asWritten((Syntax.Apply) formula);
      if (!integral.is(Fn.INTEGRAL)
          || integral.has(INF)
          || !IntegralOperations.isFinite(integral.args().get(0), (Sym) integral.args().get(1))) {
        throw none;
      }
      return Value.of(integral);
    }
  }

  private Expr asWritten(Syntax.Apply integral) {
    return with(List.of(Sym.real(Variables.nameIn(integral.parts().get(1))))).plainCall(integral);
  }

  private Expr plainCall(Syntax.Apply call) {
    return super.apply(call);
  }

  Calculator with(List<Sym> more) {
    Map<String, Sym> inScope = new TreeMap<>(variables);
    more.forEach(symbol -> inScope.put(symbol.name(), symbol));
    return new Calculator(working, inScope, keepsIntegrals);
  }

  private Expr transform(CalculusOperation operation, Expr f, Sym from, Syntax target) {
    String name = Variables.nameIn(target);
    if (name.equals(from.name()) || f.symbols().stream().anyMatch(s -> s.name().equals(name))) {
      throw new SyntaxException(
          target.at(),
          "'" + name + "' is already in use",
          "Choose another name for the new variable.");
    }
    working.settle(from, condition -> Domain.holdsBetween(condition, from, ZERO, INF));
    Sym to = Sym.positive(name);
    Outcome<Expr> outcome =
        operation == CalculusOperation.LAPLACE
            ? Laplace.of(f, from, to)
            : InverseLaplace.of(f, from, to);
    Sym outer = variables.getOrDefault(name, to);
    Expr result = working.take(outcome);
    working.rename(to, outer);
    return result.substitute(to, outer);
  }

  private Expr point(Syntax formula, Sym x) {
    Expr point = scalar(formula);
    if (point.symbols().stream().anyMatch(symbol -> symbol.name().equals(x.name()))) {
      throw new SyntaxException(formula.at(), "the point must not depend on " + x.name(), "");
    }
    return point;
  }

  private static Side side(Syntax word) {
    if (word instanceof Syntax.Name name && List.of("left", "right").contains(name.text())) {
      return Side.valueOf(name.text().toUpperCase(Locale.ROOT));
    }
    throw new SyntaxException(word.at(), "a side belongs here", "Write left or right.");
  }

  private int wholeNumber(Syntax formula, int least) {
    if (scalar(formula) instanceof Num n && n.value().isInt()) {
      int number = n.value().intValueExact();
      if (number >= least && number <= HIGHEST_ORDER) {
        return number;
      }
    }
    throw new SyntaxException(
        formula.at(),
        "a whole number from " + least + " to " + HIGHEST_ORDER + " belongs here",
        "");
  }

  private List<Expr> field(Syntax formula, int dimension, CalculusOperation operation) {
    Value field = evaluate(formula);
    if (!field.isList() || field.parts().size() != dimension) {
      throw new SyntaxException(
          formula.at(),
          "a list of " + dimension + " components belongs here, one for each variable",
          operation.hint());
    }
    return field.parts();
  }
}
