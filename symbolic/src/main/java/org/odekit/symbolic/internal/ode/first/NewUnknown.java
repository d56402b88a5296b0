package org.odekit.symbolic.internal.ode.first;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;
import static org.odekit.symbolic.internal.expr.Exprs.tan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.RootSplitting;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;

/**
 * Takes a part of the equation as the unknown, such as x*y, a radicand or sin(y), in the hope of a
 * basic class.
 */
final class NewUnknown implements FirstOrderMethod {
  private static final int MOST_CANDIDATES = 12;
  private static final long STEPS_OF_A_CHANGE = 40_000;

  @Override
  public String name() {
    return "substitution";
  }

  /** The new unknown in x and y, and y in x and the new unknown. */
  private record Change(Expr meaning, Expr inverse) {}

  @Override
  public Optional<Expr> firstIntegral(SlopeField slope, OdeContext work) {
    if (slope.coefficients().size() == 3) {
      return Optional.empty(); // Riccati's equation would stay one, or become harder.
    }
    Sym u = slope.fresh("u");
    List<FirstOrderMethod> methods = new ArrayList<>(FirstOrderMethods.BASIC);
    methods.addAll(
        List.of(
            new HomogeneousEquation(),
            new Isobaric(),
            new LinearCoefficients(),
            new AlmostLinear()));
    for (Change change : changes(slope, u).stream().limit(MOST_CANDIDATES).toList()) {
      OdeContext trial = work.fork(work.given());
      Optional<Expr> found =
          Budget.attempt(STEPS_OF_A_CHANGE, () -> Optional.of(rate(change, slope, u, trial)))
              .flatMap(
                  rate ->
                      FirstOrderMethods.inUnknown(
                          slope, u, change.meaning(), rate, methods, trial));
      if (FirstOrderMethods.kept(found, trial, work).isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Expr rate(Change change, SlopeField slope, Sym u, OdeContext work) {
    Expr rate =
        slope
            .along(change.meaning())
            .substitute(change.meaning(), u)
            .substitute(slope.y(), change.inverse());
    Expr open =
        Trig.expand(rate.transform(n -> Kernels.isArithmetic(n) ? n : n.map(Algebra::cancel)));
    return Algebra.factor(RootSplitting.of(open, SlopeField.of(open, u, slope.x()), work));
  }

  private static Set<Change> changes(SlopeField slope, Sym u) {
    Sym x = slope.x();
    Sym y = slope.y();
    Set<Expr> parts = new LinkedHashSet<>(List.of(div(y, x), mul(x, y)));
    Set<Change> changes = new LinkedHashSet<>();
    Expr f = slope.f();
    for (Expr kernel :
        f.find(node -> !Kernels.isArithmetic(node) && node.has(y) && !node.equals(y))) {
      Expr inner = kernel.args().get(0);
      if (kernel instanceof Call call && call.fn().isTrigonometric()) {
        changes.addAll(ofAngle(inner, y, u));
      }
      if (inner.has(x)) {
        parts.add(inner);
      } else if (kernel.is(Fn.EXP) && Derivative.of(inner, y) instanceof Num) {
        changes.add(new Change(exp(y), ln(u)));
      } else if (kernel.is(Fn.LN) && inner.equals(y)) {
        changes.add(new Change(kernel, exp(u)));
      }
    }
    parts.addAll(List.of(pow(y, 2), pow(y, 3)));
    parts.addAll(
        f.find(node -> node instanceof Pow && node.base() instanceof Add).stream()
            .map(Expr::base)
            .filter(base -> base.has(x))
            .toList());
    for (Expr part : parts) {
      inverse(part, y, u).ifPresent(inverse -> changes.add(new Change(part, inverse)));
    }
    return changes;
  }

  /** The functions of an angle a(x) + b(x)*y in which its sine and cosine are simple. */
  private static List<Change> ofAngle(Expr angle, Sym y, Sym u) {
    return inverse(angle, y, u).stream()
        .flatMap(
            back ->
                Stream.concat(
                    Stream.of(Fn.TAN, Fn.SIN, Fn.COS)
                        .map(
                            fn ->
                                new Change(
                                    call(fn, angle), back.substitute(u, call(fn.inverse(), u)))),
                    Stream.of(new Change(tan(div(angle, 2)), back.substitute(u, mul(2, atan(u)))))))
        .toList();
  }

  /** For a part of the form a(x) + b(x)*y^n. */
  private static Optional<Expr> inverse(Expr part, Sym y, Sym u) {
    Map<Expr, Expr> terms = new TreeMap<>(Algebra.byFactorsIn(part, y));
    Expr rest = Objects.requireNonNullElse(terms.remove(ONE), ZERO);
    return terms.entrySet().stream()
        .filter(
            term ->
                terms.size() == 1
                    && term.getKey().base().equals(y)
                    && term.getKey().exponent().isInteger())
        .map(term -> pow(div(sub(u, rest), term.getValue()), div(ONE, term.getKey().exponent())))
        .findFirst();
  }
}
