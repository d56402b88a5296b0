package org.odekit.symbolic.internal.ode.first.implicit;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sign;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.first.slope.SlopeField;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Turns an implicit solution of a first-order equation into explicit branches where it can. */
public final class LevelCurves {
  private final SlopeField slope;
  private final OdeContext work;
  private final Sym y;

  /** The initial point; empty if the general solution is wanted. */
  private final Map<Expr, Expr> start;

  private LevelCurves(SlopeField slope, OdeContext work, Map<Expr, Expr> start) {
    this.slope = slope;
    this.work = work;
    this.y = slope.y();
    this.start = start;
  }

  /** The solutions integral = C and the singular ones, or the one through the initial point. */
  public static List<Branch> ofFirstIntegral(Expr integral, SlopeField slope, OdeContext work) {
    List<Expr> singular = SingularSolutions.of(integral, slope, work.conditions());
    Map<Expr, Expr> start = slope.start(work);
    if (!start.isEmpty()) {
      LevelCurves through = new LevelCurves(slope, work, start);
      Optional<List<Branch>> particular =
          through.resting(singular).or(() -> defined(() -> through.particular(integral, singular)));
      if (particular.isPresent()) {
        return particular.get();
      }
    }
    return new LevelCurves(slope, work, Map.of()).general(integral, singular);
  }

  private static <T> Optional<T> defined(Supplier<T> value) {
    return Budget.ifDefined(() -> value.get());
  }

  private Optional<List<Branch>> resting(List<Expr> singular) {
    Optional<Expr> curve =
        singular.stream()
            .filter(new ExplicitBranches(slope.ode(), start, work)::meetsStart)
            .findFirst();
    curve.ifPresent(value -> work.equation("The initial point lies on the solution", y, value));
    return curve.map(value -> List.of(Branch.explicit(y, value)));
  }

  private List<Branch> general(Expr integral, List<Expr> singular) {
    Sym constant = work.constant();
    work.equation("So the solutions satisfy", integral, constant);
    List<Branch> branches = new ArrayList<>(family(integral, level -> constant));
    Map<Sym, Expr> zero = Map.of(constant, ZERO);
    for (Expr curve : singular) {
      if (branches.stream().noneMatch(b -> b.has(constant) && contains(b, curve, zero))) {
        work.equation("Where a divisor vanishes, there is also the solution", y, curve);
        branches.add(Branch.explicit(y, curve));
      }
    }
    return branches;
  }

  private boolean contains(Branch family, Expr curve, Map<Sym, Expr> constant) {
    Branch.Equation relation = family.equations().get(0);
    return defined(
            () ->
                Algebra.cancel(
                        sub(relation.left(), relation.right())
                            .substitute(constant)
                            .substitute(y, curve))
                    .isZero())
        .orElse(false);
  }

  private List<Branch> particular(Expr integral, List<Expr> singular) {
    Expr signed = withSignsOfStart(integral);
    work.equation(
        "With the constant from the initial value",
        signed,
        Simplify.simplify(signed.substitute(start)));
    List<Branch> branches = family(signed, level -> Simplify.simplify(level.substitute(start)));
    List<Expr> apart = new ArrayList<>();
    singular.forEach(
        curve ->
            defined(() -> Signs.decide(call(Fn.NE, y, curve).substitute(start)))
                .ifPresent(apart::add));
    apart.addAll(sidesOfJumps(integral));
    // An explicit formula may well cover a start at an equilibrium too.
    return branches.stream()
        .map(branch -> branch.given(branch.isExplicit() ? divisors(branch) : apart))
        .toList();
  }

  /** An arctangent jumps at the poles of its argument, and the relation holds only up to there. */
  private List<Expr> sidesOfJumps(Expr integral) {
    return integral.find(node -> node.is(Fn.ATAN)).stream()
        .map(angle -> Algebra.denominator(angle.args().get(0)))
        .filter(divisor -> divisor.has(slope.x()) && divisor.freeOf(y))
        .map(
            divisor ->
                Signs.decide(call(Fn.GT, mul(divisor, sign(divisor.substitute(start))), ZERO)))
        .toList();
  }

  private List<Expr> divisors(Branch branch) {
    Expr value = branch.equations().get(0).right();
    return Stream.concat(
            Signs.nonZeroDivisors(value).stream().filter(c -> !slope.varies(c)),
            defined(() -> Signs.nonZeroDivisors(value.substitute(start)))
                .orElse(List.of())
                .stream())
        .toList();
  }

  /** A solution does not cross the zeros of a logarithm's argument, so its sign is the start's. */
  private Expr withSignsOfStart(Expr integral) {
    return integral.transform(
        node -> {
          if (!node.is(Fn.LN) || !node.args().get(0).is(Fn.ABS)) {
            return node;
          }
          Expr inner = node.args().get(0).args().get(0);
          Sign sign = Signs.of(inner.substitute(start));
          return sign.isStrict() ? ln(mul(sign.signum(), inner)) : node;
        });
  }

  /** The level curves of the integral; constant gives the value for a form of that integral. */
  private List<Branch> family(Expr integral, UnaryOperator<Expr> constant) {
    Branch.Equation plain = new Branch.Equation(integral, constant.apply(integral));
    Optional<Branch.Equation> product =
        FirstIntegralForm.exponentiated(integral, slope)
            .map(
                form ->
                    new Branch.Equation(
                        form.left(),
                        mul(constant.apply(div(form.left(), form.right())), form.right())));
    Branch.Equation implicit =
        product.filter(form -> FirstIntegralForm.isLogarithmic(integral, slope)).orElse(plain);
    List<Branch> explicit =
        new ExplicitBranches(slope.ode(), start, work).of(product.orElse(plain));
    if (product.isPresent() && (!explicit.isEmpty() || !implicit.equals(plain))) {
      work.equation("Take the exponential", product.get().left(), product.get().right());
    }
    String text = "Solve for " + y.name();
    for (Branch branch : explicit) {
      Branch.Equation solved = branch.equations().get(0);
      if (!solved.equals(product.orElse(plain))) {
        work.equation(
            branch.equals(explicit.get(0)) ? text : "The next branch is", y, solved.right());
      }
    }
    return explicit.isEmpty() ? List.of(new Branch(List.of(implicit), List.of())) : explicit;
  }
}
