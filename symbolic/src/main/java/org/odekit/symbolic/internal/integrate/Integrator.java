package org.odekit.symbolic.internal.integrate;

import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.ZeroTest;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.algebraic.EllipticQuarticRule;
import org.odekit.symbolic.internal.integrate.algebraic.RadicalRule;
import org.odekit.symbolic.internal.integrate.form.AntiderivativeForm;
import org.odekit.symbolic.internal.integrate.general.DerivativeDividesRule;
import org.odekit.symbolic.internal.integrate.general.ExpansionRule;
import org.odekit.symbolic.internal.integrate.general.PartsRule;
import org.odekit.symbolic.internal.integrate.general.RationalFunctionRule;
import org.odekit.symbolic.internal.integrate.general.RischNormanRule;
import org.odekit.symbolic.internal.integrate.general.RischRule;
import org.odekit.symbolic.internal.integrate.general.ShortestResultRule;
import org.odekit.symbolic.internal.integrate.general.SimplificationRule;
import org.odekit.symbolic.internal.integrate.general.TableRule;
import org.odekit.symbolic.internal.integrate.general.TermByTermRule;
import org.odekit.symbolic.internal.integrate.piecewise.PiecewiseRule;
import org.odekit.symbolic.internal.integrate.piecewise.StaircaseRule;
import org.odekit.symbolic.internal.integrate.search.Antiderivative;
import org.odekit.symbolic.internal.integrate.search.IntegralSearch;
import org.odekit.symbolic.internal.integrate.search.IntegrationRule;
import org.odekit.symbolic.internal.integrate.search.PendingStep;
import org.odekit.symbolic.internal.integrate.special.EllipticAngleRule;
import org.odekit.symbolic.internal.integrate.special.ErrorFunctionRule;
import org.odekit.symbolic.internal.integrate.special.ExponentialFractionRule;
import org.odekit.symbolic.internal.integrate.special.ExponentialIntegralRule;
import org.odekit.symbolic.internal.integrate.special.HypergeometricRule;
import org.odekit.symbolic.internal.integrate.special.PolylogarithmRule;
import org.odekit.symbolic.internal.integrate.substitution.CentringSubstitution;
import org.odekit.symbolic.internal.integrate.substitution.EulerSubstitution;
import org.odekit.symbolic.internal.integrate.substitution.ExponentialSubstitution;
import org.odekit.symbolic.internal.integrate.substitution.InverseSubstitution;
import org.odekit.symbolic.internal.integrate.substitution.LogarithmSubstitution;
import org.odekit.symbolic.internal.integrate.substitution.PowerSubstitution;
import org.odekit.symbolic.internal.integrate.trigonometric.ComplexExponentialRule;
import org.odekit.symbolic.internal.integrate.trigonometric.TrigProductRule;
import org.odekit.symbolic.internal.integrate.trigonometric.TrigReductionRule;
import org.odekit.symbolic.internal.integrate.trigonometric.TrigonometricSubstitution;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.rational.RationalIntegral;
import org.odekit.symbolic.internal.rational.RealConstants;
import org.odekit.symbolic.internal.risch.Risch;

/**
 * Finds antiderivatives. Each is differentiated back, wherever the integrand is real, before it is
 * returned.
 */
public final class Integrator {
  private static final long STEPS_IN_ALL = 5_000_000;
  private static final long STEPS_WHEN_PROBING = 150_000;
  private static final long STEPS_FOR_A_PROOF = 500_000;

  /** In the order in which they are tried. */
  private static final List<IntegrationRule> METHODS =
      List.of(
          new TableRule(),
          new TermByTermRule(),
          new StaircaseRule(),
          new PiecewiseRule(),
          new DerivativeDividesRule(),
          new RationalFunctionRule(),
          new TrigReductionRule(),
          new TrigProductRule(),
          new EllipticAngleRule(),
          new TrigonometricSubstitution(),
          new ExponentialSubstitution(Optional.empty()),
          new ShortestResultRule(
              new PowerSubstitution(false), new InverseSubstitution(true), new RadicalRule()),
          new ErrorFunctionRule(),
          new RischRule(true),
          new ExponentialIntegralRule(),
          new PolylogarithmRule(),
          new ExponentialFractionRule(),
          new PartsRule(),
          new ExpansionRule(),
          new RischNormanRule(),
          new RischRule(false),
          new SimplificationRule(),
          new EulerSubstitution(),
          new PowerSubstitution(true),
          new InverseSubstitution(false),
          new LogarithmSubstitution(),
          new ComplexExponentialRule(),
          new HypergeometricRule(),
          new ExponentialSubstitution(Optional.of(new HypergeometricRule())),
          new EllipticQuarticRule(),
          new CentringSubstitution());

  private Integrator() {}

  public static Outcome<Expr> integrate(Expr f, Sym x) {
    return search(f, x, STEPS_IN_ALL)
        .orElseGet(
            () ->
                Budget.within(STEPS_FOR_A_PROOF, () -> Risch.integrate(f, x))
                    .filter(Outcome.NonElementary.class::isInstance)
                    .orElse(unsolved()));
  }

  /** With a small budget and no proof of failure, for a caller that has other things to try. */
  public static Outcome<Expr> probe(Expr f, Sym x) {
    return search(f, x, STEPS_WHEN_PROBING).orElse(unsolved());
  }

  private static Outcome<Expr> unsolved() {
    return new Outcome.Unsolved<>("no antiderivative was found");
  }

  private static Optional<Outcome<Expr>> search(Expr f, Sym x, long steps) {
    if (f.freeOf(x)) {
      return Optional.of(new Outcome.Solved<>(mul(f, x), List.of(), "table", List.of()));
    }
    Optional<Outcome<Expr>> first = search(f, x, METHODS, steps);
    // Parts and sums can lead to special functions that cancel, though not as they are written.
    boolean doubtful =
        first.flatMap(Outcome::result).filter(AntiderivativeForm::isSpecial).isPresent()
            && !AntiderivativeForm.isSpecial(f);
    return doubtful
        ? search(f, x, List.of(new RischNormanRule()), STEPS_WHEN_PROBING * 3).or(() -> first)
        : first;
  }

  private static Optional<Outcome<Expr>> search(
      Expr f, Sym x, List<IntegrationRule> methods, long steps) {
    return Budget.attempt(
        steps,
        () ->
            new IntegralSearch(methods, steps / 3)
                .first(f, x, found -> Budget.attempt(steps, () -> checked(found, f, x))));
  }

  private static Optional<Outcome<Expr>> checked(Antiderivative found, Expr f, Sym x) {
    // Separate terms may have assumed opposite signs. Their formulas may still hold, through
    // complex values.
    boolean possible =
        found.signs().size() < 2
            || new ZeroTest(List.of(), found.signs()).test(x) != ZeroTest.Verdict.UNKNOWN;
    List<Expr> signs = possible ? found.signs() : List.of();
    Expr value = AntiderivativeForm.tidy(found.value(), f, x);
    if (!differentiatesBack(value, signs, f, x)) {
      // The logarithm of an absolute value serves real arguments only.
      Expr plain =
          found
              .value()
              .transform(
                  node ->
                      node.is(Fn.LN) && node.args().get(0).is(Fn.ABS)
                          ? ln(node.args().get(0).args().get(0))
                          : node);
      value = Simplify.simplify(plain);
      if (!differentiatesBack(value, signs, f, x)) {
        return Optional.empty();
      }
    }
    String method = found.method().isEmpty() ? "table" : found.method();
    return Optional.of(
        new Outcome.Solved<>(
            value,
            RationalIntegral.withNonZero(signs, value, f, x),
            method,
            found.steps().stream().map(PendingStep::toStep).toList()));
  }

  private static boolean differentiatesBack(Expr value, List<Expr> conditions, Expr f, Sym x) {
    // A term with no value, such as atan(sqrt(-1)), would vanish unnoticed from the derivative.
    if (value.any(
        node ->
            node instanceof Call call
                && call.fn().isInverse()
                && call.isConstant()
                && !ComplexValue.of(call).isFinite())) {
      return false;
    }
    Expr slope = Derivative.of(value, x);
    ZeroTest test = new ZeroTest(List.of(f), conditions);
    ZeroTest.Verdict verdict =
        RealConstants.isComplex(f) ? ZeroTest.Verdict.UNKNOWN : test.compare(slope, f);
    if (verdict == ZeroTest.Verdict.UNKNOWN) {
      test = new ZeroTest(List.of(), conditions);
      verdict = test.compare(slope, f);
    }
    if (verdict == ZeroTest.Verdict.NON_ZERO
        || (verdict == ZeroTest.Verdict.UNKNOWN && !Algebra.isZero(sub(slope, f)))) {
      return false;
    }
    // The derivatives of abs and sign are those for real arguments.
    for (Expr call : value.find(node -> (node.is(Fn.ABS) || node.is(Fn.SIGN)) && node.has(x))) {
      Expr argument = call.args().get(0);
      if (!Facts.isReal(argument)
          && test.compare(pow(abs(argument), 2), pow(argument, 2)) == ZeroTest.Verdict.NON_ZERO) {
        return false;
      }
    }
    return true;
  }
}
