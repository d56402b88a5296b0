package org.odekit.symbolic.internal.integrate.search;

import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.form.FactorSplit;
import org.odekit.symbolic.internal.rational.RealConstants;

/** One search for an antiderivative: linearity, then each method in order, to a bounded depth. */
public final class IntegralSearch {
  private static final int DEEPEST = 14;

  private record Integral(Expr f, Sym x) {}

  private final List<IntegrationRule> methods;
  private final long stepsForAMethod;

  /**
   * Empty also while an integral is being worked on, which stops a method going round in a circle.
   */
  private final Map<Integral, Optional<Antiderivative>> known = new HashMap<>();

  private int depth;

  public IntegralSearch(List<IntegrationRule> methods, long stepsForAMethod) {
    this.methods = methods;
    this.stepsForAMethod = stepsForAMethod;
  }

  public Optional<Antiderivative> integrate(Expr f, Sym x) {
    if (f.freeOf(x)) {
      return Optional.of(Antiderivative.NOTHING.map(zero -> mul(f, x)));
    }
    FactorSplit parts = FactorSplit.of(f, x);
    Integral integral = new Integral(parts.varying(), x);
    Optional<Antiderivative> result = known.get(integral);
    if (result == null) {
      known.put(integral, Optional.empty());
      try {
        result = depth < DEEPEST ? first(parts.varying(), x, Optional::of) : Optional.empty();
      } finally {
        known.remove(integral);
      }
      known.put(integral, result);
    }
    return result.map(found -> found.times(parts.constant()));
  }

  /** The first result that the judge accepts, as the judge has it. f holds x. */
  public <T> Optional<T> first(Expr f, Sym x, Function<Antiderivative, Optional<T>> judge) {
    FactorSplit parts = FactorSplit.of(f, x);
    long steps = stepsHere();
    depth++;
    try {
      for (IntegrationRule method : methods) {
        Optional<T> result =
            Budget.attempt(steps, () -> method.integrate(parts.varying(), x, this))
                .flatMap(found -> judge.apply(found.times(parts.constant())));
        if (result.isPresent()) {
          return result;
        }
      }
      return Optional.empty();
    } finally {
      depth--;
    }
  }

  public int depth() {
    return depth;
  }

  /** Each level gets less, so that one dead end cannot use up the steps of the levels above. */
  public long stepsHere() {
    return stepsForAMethod * 3 / (3 + depth);
  }

  /** The sum of the integrals, if every one is found. */
  public Optional<Antiderivative> integrateAll(List<Expr> terms, Sym x) {
    Optional<Antiderivative> sum = Optional.of(Antiderivative.NOTHING);
    for (Expr term : terms) {
      sum = sum.flatMap(before -> integrate(term, x).map(before::plus));
    }
    return sum;
  }

  /** Integrates g by u, which stands for the given function of the outer variable. */
  public Optional<Antiderivative> substituting(Sym u, Expr meaning, Expr g) {
    return substituting(u, meaning, g, value -> value.substitute(u, meaning));
  }

  public Optional<Antiderivative> substituting(
      Sym u, Expr meaning, Expr g, UnaryOperator<Expr> back) {
    return integrate(g, u)
        .map(found -> found.undoing(back))
        .map(
            found ->
                found
                    .after("substitution", PendingStep.of("That leaves", call(Fn.INTEGRAL, g, u)))
                    .after("substitution", PendingStep.equation("Substitute", u, meaning))
                    .ending("substitution", PendingStep.of("Substitute back", found.value())));
  }

  /** Integrates another form of the same integrand. */
  public Optional<Antiderivative> rewritten(String how, Expr f, Expr form, Sym x) {
    return form.equals(f)
        ? Optional.empty()
        : integrate(form, x)
            .map(found -> found.after(found.method(), PendingStep.equation(how, f, form)));
  }

  /** A new variable for a function of x, with the sign that it has wherever it is real. */
  public static Sym variableFor(Expr meaning, Expr f) {
    boolean root = meaning instanceof Pow && !meaning.exponent().isInteger();
    Sym.Domain domain =
        RealConstants.isComplex(meaning)
            ? Sym.Domain.COMPLEX
            : root || meaning.is(Fn.EXP) || Facts.isNonNegative(meaning)
                ? Sym.Domain.POSITIVE
                : Sym.Domain.REAL;
    return Sym.fresh("u", domain, f, meaning);
  }
}
