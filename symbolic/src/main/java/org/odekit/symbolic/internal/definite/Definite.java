package org.odekit.symbolic.internal.definite;

import static org.odekit.symbolic.internal.expr.Exprs.I;
import static org.odekit.symbolic.internal.expr.Exprs.INF;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.interval.DefiniteIntegral;
import org.odekit.symbolic.internal.definite.interval.Divergence;
import org.odekit.symbolic.internal.definite.interval.IntervalPartition;
import org.odekit.symbolic.internal.definite.interval.SignCases;
import org.odekit.symbolic.internal.definite.method.DefiniteMethod;
import org.odekit.symbolic.internal.definite.method.FeynmanParameter;
import org.odekit.symbolic.internal.definite.method.FourierCoefficient;
import org.odekit.symbolic.internal.definite.method.FourierTransform;
import org.odekit.symbolic.internal.definite.method.GammaAndBeta;
import org.odekit.symbolic.internal.definite.method.GaussianIntegral;
import org.odekit.symbolic.internal.definite.method.LaplaceTable;
import org.odekit.symbolic.internal.definite.method.ResidueTheorem;
import org.odekit.symbolic.internal.definite.quadrature.IntegralCheck;
import org.odekit.symbolic.internal.definite.quadrature.Quadrature;
import org.odekit.symbolic.internal.definite.quadrature.VerifiedQuadrature;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.realform.RealForm;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Definite and improper integrals. The interval is cut at the integrand's critical points; each
 * piece is tested for divergence, integrated, and checked against quadrature.
 */
public final class Definite {
  private static final long STEPS = 30_000_000;
  private static final long STEPS_OF_A_METHOD = 2_000_000;
  private static final int MOST_FOLDS = 3;
  private static final int SHORT_RESULT = 25;
  private static final MathContext SHOWN_DIGITS = new MathContext(10);
  private static final List<DefiniteMethod> CLOSED_FORMS =
      List.of(
          new ResidueTheorem(),
          new GaussianIntegral(),
          new GammaAndBeta(),
          new LaplaceTable(),
          new FourierTransform(),
          new FeynmanParameter(Definite::integrate));

  /** It takes only integrands whose antiderivative would be sought long and in vain. */
  private static final DefiniteMethod BEFORE_ANTIDERIVATIVES = new FourierCoefficient();

  private Definite() {}

  /**
   * The integral from a to b, which may be infinite. One without parameters that converges but has
   * no closed form is returned as it is, for {@link #approximate}.
   */
  public static Outcome<Expr> integrate(Expr f, Sym variable, Expr a, Expr b) {
    if (f.isZero() || a.equals(b)) {
      return new Outcome.Solved<>(ZERO, List.of(), "zero", List.of());
    }
    if (f.has(INF)
        || Stream.of(a, b)
            .anyMatch(end -> end.has(INF) && !isInfinite(end) || Signs.of(end) == Sign.NOT_REAL)) {
      return new Outcome.Unsolved<>("the bounds must be real, and the integrand finite");
    }
    Sym x = Sym.fresh(variable.name(), Sym.Domain.REAL, a, b, f.substitute(variable, Sym.real("")));
    Expr integrand = f.substitute(variable, x);
    Sign order = Signs.compare(b, a);
    if (order == Sign.NEGATIVE) {
      return integrate(neg(integrand), x, b, a);
    }
    List<Expr> ordered = order.isKnown() ? List.of() : List.of(Signs.decide(call(Fn.GT, b, a)));
    DefiniteIntegral integral = new DefiniteIntegral(integrand, x, List.of(a, b), ordered);
    return Budget.attempt(STEPS, () -> Optional.of(inPieces(integral)))
        .orElse(new Outcome.Unsolved<>("the integral is too hard"));
  }

  /** The value of a formula with definite integrals and no symbols, to ten digits. */
  public static OptionalDouble approximate(Expr formula) {
    Map<Expr, Expr> values = new HashMap<>();
    Map<Expr, Expr> extremes = new HashMap<>();
    for (Expr node : formula.find(part -> part.is(Fn.INTEGRAL))) {
      if (node.args().size() < 4
          || !formula.symbols().isEmpty()
          || node.args().get(0).has(Fn.INTEGRAL)) {
        return OptionalDouble.empty();
      }
      List<Expr> args = node.args();
      Optional<Quadrature.Estimate> estimate =
          VerifiedQuadrature.of(
              new DefiniteIntegral(args.get(0), (Sym) args.get(1), args.subList(2, 4), List.of()));
      if (estimate.isEmpty()) {
        return OptionalDouble.empty();
      }
      values.put(node, num(Rational.ofDecimal(estimate.get().value())));
      extremes.put(node, num(Rational.ofDecimal(estimate.get().value() + estimate.get().error())));
    }
    double value = PreciseValue.of(formula.substitute(values));
    // The formula may magnify the errors, as a difference of two integrals does.
    double error = 0;
    for (var extreme : extremes.entrySet()) {
      Map<Expr, Expr> moved = new HashMap<>(values);
      moved.put(extreme.getKey(), extreme.getValue());
      error += Math.abs(PreciseValue.of(formula.substitute(moved)) - value);
    }
    return error <= 2 * VerifiedQuadrature.TOLERANCE * Math.abs(value)
        ? OptionalDouble.of(new BigDecimal(value, SHOWN_DIGITS).doubleValue())
        : OptionalDouble.empty();
  }

  private static Outcome<Expr> inPieces(DefiniteIntegral given) {
    Optional<Outcome<Expr>> repeating = PeriodicIntegral.integrate(given);
    if (repeating.isPresent()) {
      return repeating.get();
    }
    IntervalPartition partition = new IntervalPartition(given.f(), given);
    DefiniteIntegral whole =
        new DefiniteIntegral(given.f(), given.x(), partition.points(), partition.conditions());
    List<DefiniteIntegral> pieces = partition.pieces();
    boolean proved = partition.isComplete();
    for (DefiniteIntegral piece : pieces) {
      if (proved && !piece.mayBeReal()) {
        return new Outcome.Unsolved<>(
            "the integrand is not real between "
                + Print.plain(piece.lower())
                + " and "
                + Print.plain(piece.upper()));
      }
    }
    Optional<String> divergence =
        whole.conditions().equals(given.conditions())
            ? Divergence.of(whole, partition)
            : Optional.empty();
    if (divergence.isPresent()) {
      return new Outcome.Diverges<>(divergence.get());
    }
    boolean numeric = whole.written().symbols().isEmpty();
    Outcome<Expr> outcome =
        new Outcome.Unsolved<>("the singular points of the integrand cannot all be found");
    if (proved || (numeric && partition.hasAllSingularPoints())) {
      boolean atOnce = !SignCases.hasSwitch(whole.f(), whole.x());
      outcome =
          checked(BEFORE_ANTIDERIVATIVES, whole)
              .<Outcome<Expr>>map(solved -> solved)
              .or(() -> atOnce && pieces.size() > 1 ? closedForm(whole) : Optional.empty())
              .orElseGet(() -> sum(pieces, proved));
    }
    if (outcome instanceof Outcome.Solved<Expr> solved
        && !proved
        && !VerifiedQuadrature.confirms(given, solved.value())) {
      outcome = new Outcome.Unsolved<>("the jumps of the integrand cannot all be found");
    }
    if (outcome instanceof Outcome.Solved<Expr> solved) {
      outcome = tidied(solved, given, whole);
    }
    // A real number says more than a formula in complex ones.
    boolean wanting =
        outcome instanceof Outcome.Unsolved
            || outcome.result().filter(RealForm::hasComplexParts).isPresent();
    return wanting && numeric && VerifiedQuadrature.hasTenDigits(given)
        ? new Outcome.Solved<>(whole.written(), List.of(), "numerical quadrature", List.of())
        : outcome;
  }

  /** The order of the bounds does not matter where the integrand is regular at and beyond both. */
  private static Outcome<Expr> tidied(
      Outcome.Solved<Expr> solved, DefiniteIntegral given, DefiniteIntegral whole) {
    Set<Expr> conditions =
        new LinkedHashSet<>(solved.conditions().stream().map(Signs::decide).toList());
    conditions.remove(TRUE);
    if (!given.conditions().isEmpty() && whole.points().size() == 2) {
      DefiniteIntegral reversed =
          new DefiniteIntegral(
              neg(given.f()),
              given.x(),
              List.of(given.upper(), given.lower()),
              List.of(call(Fn.LT, given.upper(), given.lower())));
      IntervalPartition partition = new IntervalPartition(given.f(), reversed);
      List<Expr> others = new ArrayList<>(conditions);
      others.replaceAll(c -> given.conditions().contains(c) ? reversed.conditions().get(0) : c);
      if (partition.conditions().size() == 1
          && IntegralCheck.of(reversed, solved.value(), others) == IntegralCheck.Verdict.AGREES) {
        given.conditions().forEach(conditions::remove);
      }
    }
    Expr value =
        Signs.resolved(
            RealForm.of(solved.value(), List.copyOf(conditions)).orElse(solved.value()),
            conditions);
    conditions.addAll(ExceptionalValues.excluded(value, List.copyOf(conditions)));
    return new Outcome.Solved<>(
        value, Signs.strongest(conditions), solved.method(), solved.steps());
  }

  private static Outcome<Expr> sum(List<DefiniteIntegral> pieces, boolean proved) {
    List<Expr> values = new ArrayList<>();
    List<Expr> conditions = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    Set<String> methods = new LinkedHashSet<>();
    if (pieces.size() > 1) {
      steps.add(
          Step.of(
              "Cut the interval at",
              pieces.stream().skip(1).map(DefiniteIntegral::lower).toArray(Expr[]::new)));
    }
    for (DefiniteIntegral piece : pieces) {
      Outcome<Expr> outcome = ofPiece(piece, proved, MOST_FOLDS);
      if (!(outcome instanceof Outcome.Solved<Expr> solved)) {
        return outcome;
      }
      values.add(solved.value());
      conditions.addAll(solved.conditions());
      steps.addAll(solved.steps());
      methods.add(solved.method());
    }
    return new Outcome.Solved<>(
        Simplify.simplify(add(values)), conditions, String.join(", ", methods), steps);
  }

  private static Outcome<Expr> ofPiece(DefiniteIntegral piece, boolean proved, int folds) {
    Optional<Outcome<Expr>> closed = piece.isFinite() ? Optional.empty() : closedForm(piece);
    if (closed.isPresent()) {
      return closed.get();
    }
    Outcome<Expr> direct =
        Budget.attempt(STEPS / 2, () -> Optional.of(FundamentalTheorem.integrate(piece, proved)))
            .orElse(new Outcome.Unsolved<>("the antiderivative cannot be evaluated at the bounds"));
    boolean plain = direct.result().filter(value -> !value.any(Definite::isObscure)).isPresent();
    if (plain || direct instanceof Outcome.Diverges) {
      return direct;
    }
    return (piece.isFinite() ? closedForm(piece) : closed)
        .or(
            () ->
                folds > 0
                    ? Budget.attempt(STEPS / 2, () -> folded(piece, proved, folds))
                    : Optional.empty())
        .or(
            () ->
                direct instanceof Outcome.Unsolved && folds > 0
                    ? simplified(piece, proved)
                    : Optional.empty())
        .orElse(direct);
  }

  /** Tries again on a shorter form of the integrand. */
  private static Optional<Outcome<Expr>> simplified(DefiniteIntegral piece, boolean proved) {
    Expr simple = Simplify.simplify(piece.f());
    return simple.size() < piece.f().size()
        ? Optional.of(ofPiece(piece.of(simple, piece.lower(), piece.upper()), proved, 0))
            .filter(Outcome.Solved.class::isInstance)
        : Optional.empty();
  }

  /** Functions whose values at the bounds often have a simpler form that is not recognised. */
  private static boolean isObscure(Expr node) {
    return node.equals(I)
        || node instanceof Call call && call.fn().isSpecial() && call.args().size() > 1;
  }

  /** The first short result, or else the shortest. */
  private static Optional<Outcome<Expr>> closedForm(DefiniteIntegral integral) {
    List<Outcome.Solved<Expr>> found = new ArrayList<>();
    for (DefiniteMethod method : CLOSED_FORMS) {
      if (found.stream().allMatch(solved -> solved.value().size() > SHORT_RESULT)) {
        checked(method, integral).ifPresent(found::add);
      }
    }
    return found.stream()
        .min(Comparator.comparingInt(solved -> solved.value().size()))
        .map(solved -> solved);
  }

  private static Optional<Outcome.Solved<Expr>> checked(
      DefiniteMethod method, DefiniteIntegral integral) {
    return Budget.attempt(STEPS_OF_A_METHOD, () -> method.integrate(integral))
        .flatMap(
            candidate -> {
              Expr value = Simplify.simplify(candidate.value());
              List<Expr> conditions = new ArrayList<>(integral.conditions());
              conditions.addAll(candidate.conditions());
              Step step = Step.equation("By " + method.name(), integral.written(), value);
              return IntegralCheck.of(integral, value, conditions) == IntegralCheck.Verdict.AGREES
                  ? Optional.of(
                      new Outcome.Solved<>(value, conditions, method.name(), List.of(step)))
                  : Optional.empty();
            });
  }

  /**
   * Adds the integrand's mirror image and halves the interval, if that does not lengthen it. The
   * mirror of the positive numbers is 1/x.
   */
  private static Optional<Outcome<Expr>> folded(DefiniteIntegral piece, boolean proved, int folds) {
    Sym x = piece.x();
    boolean inverts = piece.lower().isZero() && !piece.isFinite();
    if (!piece.isFinite() && !piece.isWholeLine() && !inverts) {
      return Optional.empty();
    }
    Sym u = Sym.positive(x.name());
    Expr both =
        inverts
            ? Algebra.cancel(
                    add(
                        piece.f().substitute(x, u),
                        div(piece.f().substitute(x, div(ONE, u)), pow(u, 2))))
                .substitute(u, x)
            : add(piece.f(), piece.f().substitute(x, sub(mul(2, piece.inside()), x)));
    Expr middle = both.substitute(x, piece.inside());
    List<Expr> inside = List.of(call(Fn.GT, x, piece.lower()), call(Fn.LT, x, piece.upper()));
    boolean constant = Numbers.vanishes(sub(both, middle), inside);
    Expr atEnd =
        constant && piece.isFinite()
            ? Budget.ifDefined(() -> both.substitute(x, piece.lower()))
                .filter(end -> Numbers.vanishes(sub(end, middle)))
                .orElse(middle)
            : middle;
    Expr sum = Simplify.simplify(constant ? Size.shortest(middle, atEnd) : both);
    DefiniteIntegral half =
        piece.isWholeLine()
            ? piece.of(sum, ZERO, INF)
            : piece.of(sum, piece.lower(), piece.inside());
    if (sum.withoutCoefficient().size() > piece.f().size() + 2
        || !(ofPiece(half, proved, folds - 1) instanceof Outcome.Solved<Expr> solved)
        || IntegralCheck.of(piece, solved.value(), solved.conditions())
            != IntegralCheck.Verdict.AGREES) {
      return Optional.empty();
    }
    List<Step> steps = new ArrayList<>(solved.steps());
    steps.add(0, Step.equation("Fold the interval at its middle", piece.written(), half.written()));
    return Optional.of(
        new Outcome.Solved<>(solved.value(), solved.conditions(), "symmetry", steps));
  }
}
