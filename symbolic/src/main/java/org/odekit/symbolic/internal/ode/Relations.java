package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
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
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.Numbers;
import org.odekit.symbolic.internal.solve.RealRoots;
import org.odekit.symbolic.internal.solve.Root;
import org.odekit.symbolic.internal.solve.Sign;
import org.odekit.symbolic.internal.solve.Signs;
import org.odekit.symbolic.internal.solve.Solver;

/** Turns an implicit solution of a first-order equation into explicit branches where it can. */
final class Relations {
  private static final long STEPS_TO_SOLVE = 200_000;
  private static final int LONGEST_GROWTH = 3;
  private static final int ALWAYS_SHORT_ENOUGH = 20;

  private final Slope slope;
  private final Derivation work;
  private final Sym y;

  /** The initial point; empty if the general solution is wanted. */
  private final Map<Expr, Expr> start;

  private Relations(Slope slope, Derivation work, Map<Expr, Expr> start) {
    this.slope = slope;
    this.work = work;
    this.y = slope.y();
    this.start = start;
  }

  /** The solutions integral = C and the singular ones, or the one through the initial point. */
  static List<Branch> ofFirstIntegral(Expr integral, Slope slope, Derivation work) {
    List<Expr> singular = SingularSolutions.of(integral, slope, work.conditions());
    Map<Expr, Expr> start = slope.start(work);
    if (!start.isEmpty()) {
      Relations through = new Relations(slope, work, start);
      Optional<List<Branch>> particular =
          through.resting(singular).or(() -> defined(() -> through.particular(integral, singular)));
      if (particular.isPresent()) {
        return particular.get();
      }
    }
    return new Relations(slope, work, Map.of()).general(integral, singular);
  }

  private static <T> Optional<T> defined(Supplier<T> value) {
    return Budget.attempt(Long.MAX_VALUE, () -> Optional.of(value.get()));
  }

  private Optional<List<Branch>> resting(List<Expr> singular) {
    Optional<Expr> curve = singular.stream().filter(this::meetsStart).findFirst();
    curve.ifPresent(value -> work.equation("The initial point lies on the solution", y, value));
    return curve.map(value -> List.of(Branch.explicit(y, value)));
  }

  private boolean meetsStart(Expr curve) {
    return defined(() -> Numbers.vanishes(sub(curve, y).substitute(start))).orElse(false);
  }

  private List<Branch> general(Expr integral, List<Expr> singular) {
    Sym constant = work.constant();
    work.equation("So the solutions satisfy", integral, constant);
    List<Branch> branches = new ArrayList<>(family(integral, level -> constant));
    Map<Sym, Expr> zero = Map.of(constant, ZERO);
    for (Expr curve : singular) {
      if (branches.stream().noneMatch(b -> b.has(constant) && contains(b, curve, zero))) {
        work.equation("The derivation loses the solution", y, curve);
        branches.add(Branch.explicit(y, curve));
      }
    }
    return branches;
  }

  private boolean contains(Branch family, Expr curve, Map<Sym, Expr> constant) {
    Branch.Equation relation = family.equations().get(0);
    return defined(
            () ->
                Numbers.vanishes(
                    sub(relation.left(), relation.right())
                        .substitute(constant)
                        .substitute(y, curve)))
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
    // An explicit formula may well cover a start at an equilibrium too.
    return branches.stream()
        .map(branch -> branch.given(branch.isExplicit() ? divisors(branch) : apart))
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
        IntegralForm.exponentiated(integral, slope)
            .map(
                form ->
                    new Branch.Equation(
                        form.left(),
                        mul(constant.apply(div(form.left(), form.right())), form.right())));
    Branch.Equation implicit =
        product.filter(form -> IntegralForm.isLogarithmic(integral, slope)).orElse(plain);
    List<Branch> explicit = explicit(product.orElse(plain));
    if (product.isPresent() && (!explicit.isEmpty() || !implicit.equals(plain))) {
      work.equation("Take the exponential", product.get().left(), product.get().right());
    }
    explicit.stream()
        .map(branch -> branch.equations().get(0))
        .filter(solved -> !solved.equals(product.orElse(plain)))
        .forEach(solved -> work.equation("Solve for " + y.name(), y, solved.right()));
    return explicit.isEmpty() ? List.of(new Branch(List.of(implicit), List.of())) : explicit;
  }

  /** All the branches of the relation, or those through the start; none if any is in doubt. */
  private List<Branch> explicit(Branch.Equation relation) {
    Expr residual = sub(relation.left(), relation.right());
    boolean periodic =
        residual.any(n -> n instanceof Call call && call.fn().isTrigonometric() && n.has(y));
    if (!mayBeSolvable(residual, y) || (periodic && start.isEmpty())) {
      return List.of();
    }
    // A name for the side without y keeps the solver from rearranging it.
    Expr free = add(residual.terms().stream().filter(term -> term.freeOf(y)).toList());
    Sym level = Sym.real("(level)");
    Sym turn = Sym.real("(turn)");
    Expr named = sub(sub(residual, free), level);
    RealRoots roots =
        Budget.within(STEPS_TO_SOLVE, () -> Solver.general(named, y, turn))
            .orElse(new RealRoots(List.of(), false));
    List<Branch> branches = new ArrayList<>();
    for (Root root : roots.complete() || !start.isEmpty() ? roots.roots() : List.<Root>of()) {
      defined(() -> branch(root, Map.of(level, neg(free)), turn))
          .flatMap(branch -> branch)
          .ifPresent(branches::add);
    }
    int longest = LONGEST_GROWTH * residual.size() + ALWAYS_SHORT_ENOUGH;
    boolean sound =
        branches.stream()
            .allMatch(
                branch ->
                    branch.equations().get(0).right().size() <= longest
                        && SolutionCheck.holds(
                            slope.ode().system(), branch.given(work.conditions())));
    return sound ? branches : List.of();
  }

  private Optional<Branch> branch(Root root, Map<Sym, Expr> level, Sym turn) {
    Expr value = root.value().substitute(level);
    if (value.has(turn)) {
      double turns =
          Numbers.approximate(
              div(sub(y, value.substitute(turn, ZERO)), Derivative.of(value, turn))
                  .substitute(start));
      value = value.substitute(turn, num(Math.round(turns)));
    }
    value = Simplify.simplify(value);
    // A family itself shows where it is real; a particular solution keeps its range.
    List<Expr> range =
        root.conditions().stream()
            .filter(c -> !c.is(Fn.NE) && c.freeOf(turn))
            .map(c -> Signs.decide(c.substitute(level)))
            .filter(c -> !c.equals(TRUE) && work.constants().stream().noneMatch(c::has))
            .toList();
    // Whether a root with abs(y0) meets the start depends on a sign, which the fitting settles.
    boolean fits =
        start.isEmpty()
            || meetsStart(value)
            || Simplify.simplify(value.substitute(start)).has(Fn.ABS);
    return fits && !range.contains(FALSE)
        ? Optional.of(Branch.explicit(y, value).given(range))
        : Optional.empty();
  }

  /** False where solving for y is hopeless, or would give Cardano's formulas. */
  static boolean mayBeSolvable(Expr residual, Sym y) {
    if (residual.any(
        n ->
            n instanceof Call call
                && n.has(y)
                && (call.fn().isSpecial() || call.is(Fn.INTEGRAL) || call.is(Fn.ROOTSUM)))) {
      return false;
    }
    if (!Algebra.isRational(residual, y)) {
      return true;
    }
    Expr numerator = Algebra.numerator(residual);
    List<Expr> c = Algebra.coefficients(numerator, y).orElse(List.of());
    return c.size() <= 3
        || c.stream().filter(coefficient -> !coefficient.isZero()).count() <= 3
            && (c.size() % 2 == 1 || c.get(1).isZero() && c.get(2).isZero())
        || residual.find(node -> node instanceof Add && node.has(y)).stream()
            .allMatch(sum -> sum.terms().stream().filter(term -> term.has(y)).count() == 1)
        || residual.symbols().size() == 1;
  }
}
