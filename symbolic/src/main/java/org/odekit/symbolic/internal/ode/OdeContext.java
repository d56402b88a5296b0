package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Simplify;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.definite.Continuity;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.integrate.Integrator;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** The state of one attempt: its constants of integration, its steps and its assumptions. */
public final class OdeContext {
  /** A longer formula would teach nothing, and laying it out is slow. */
  private static final int LONGEST_SHOWN = 400;

  /** Less than a method has, so that a hard integral can still be left as it is. */
  private static final long STEPS_OF_AN_INTEGRAL = 1_200_000;

  private final SubproblemSolver solver;
  private final Expr[] taken;
  private final SideConditions given;
  private final List<Sym> constants = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final Set<Expr> conditions = new LinkedHashSet<>();
  private final Set<String> methods = new LinkedHashSet<>();

  /** The strongest of the first so many conditions, which are only ever added to. */
  private List<Expr> strongest = List.of();

  private int reviewed;
  private int inherited;
  private String obstacle = "no method fits these equations";

  public OdeContext(SubproblemSolver solver, List<Expr> taken, SideConditions given) {
    this.solver = solver;
    this.taken = Stream.concat(taken.stream(), given.residuals().stream()).toArray(Expr[]::new);
    this.given = given;
  }

  /** An attempt that goes on from here, and counts only once it is {@link #adopt}ed. */
  public OdeContext fork(SideConditions own) {
    OdeContext fork = new OdeContext(solver, List.of(taken), own);
    fork.constants.addAll(constants);
    fork.inherited = constants.size();
    fork.conditions.addAll(conditions);
    return fork;
  }

  /** The families that solve a simpler equation, whose conditions bind the whole attempt. */
  public List<Branch> families(Ode ode, SideConditions own) {
    return solver.families(ode, this, own);
  }

  /**
   * As {@link #families}, for one of several equations, whose conditions bind its branches only.
   */
  public List<Branch> familiesOfPart(Ode ode, SideConditions own) {
    OdeContext part = fork(own);
    List<Branch> branches = part.families(ode, own);
    adoptPart(part);
    return branches.stream().map(branch -> branch.given(part.conditions())).toList();
  }

  /**
   * Solves a part of the problem with conditions of its own. Earlier constants stay as they are.
   */
  public List<Branch> solutionsOfPart(OdeSystem system, SideConditions own) {
    OdeContext part = fork(own);
    List<Branch> branches = solver.solutions(system, part);
    adoptPart(part);
    return branches;
  }

  public void adopt(OdeContext fork, String method) {
    takeOver(fork);
    conditions.addAll(fork.conditions);
    methods.add(method);
  }

  /** For a fork whose branches carry its conditions, which do not bind their siblings. */
  public void adoptPart(OdeContext fork) {
    takeOver(fork);
    methods.addAll(fork.methods);
    obstacle = fork.obstacle;
  }

  private void takeOver(OdeContext fork) {
    fork.constants.stream().filter(c -> !constants.contains(c)).toList().forEach(constants::add);
    steps.addAll(fork.steps);
  }

  /** Why there is no solution, should there be none. */
  public String obstacle() {
    return obstacle;
  }

  public void blame(String reason) {
    obstacle = reason;
  }

  /** The constants that were made since the fork. */
  public List<Sym> ownConstants() {
    return List.copyOf(constants.subList(inherited, constants.size()));
  }

  public SideConditions given() {
    return given;
  }

  public List<Sym> constants() {
    return List.copyOf(constants);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public List<Expr> conditions() {
    if (reviewed != conditions.size()) {
      strongest = Signs.strongest(conditions);
      reviewed = conditions.size();
    }
    return strongest;
  }

  /** The expressions that the conditions so far make positive. */
  public List<Expr> positive() {
    return Signs.positiveUnder(conditions);
  }

  public String method() {
    return String.join(", ", methods);
  }

  /** The n-th of C1, C2, ... that the problem itself does not use, from 0. */
  public Sym constantName(int n) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> Sym.real("C" + i))
        .filter(c -> Sym.fresh(c.name(), c.domain(), taken).equals(c))
        .skip(n)
        .findFirst()
        .orElseThrow();
  }

  public Sym constant() {
    Sym constant = constantName(constants.size());
    constants.add(constant);
    return constant;
  }

  public void step(String text, Expr... formulas) {
    if (isReadable(formulas)) {
      steps.add(Step.of(text, formulas));
    }
  }

  public void equation(String text, Expr left, Expr right) {
    if (isReadable(left, right)) {
      steps.add(Step.equation(text, left, right));
    }
  }

  private static boolean isReadable(Expr... formulas) {
    return Stream.of(formulas).allMatch(formula -> formula.size() <= LONGEST_SHOWN);
  }

  /** Takes over a fork's steps, and leaves its conditions to the caller. */
  public void takeSteps(OdeContext fork) {
    steps.addAll(fork.steps);
  }

  /** Takes over the steps and conditions of a part that was solved elsewhere. */
  public void include(Outcome.Solved<?> part) {
    steps.addAll(part.steps());
    conditions.addAll(part.conditions());
  }

  public void need(Collection<Expr> relations) {
    conditions.addAll(relations);
  }

  /** An antiderivative without needless jumps, or the integral as it is. */
  public Expr integrate(Expr f, Sym x) {
    if (f.freeOf(x)) {
      return mul(f, x);
    }
    if (Budget.within(STEPS_OF_AN_INTEGRAL, () -> Integrator.integrate(f, x)).orElse(null)
        instanceof Outcome.Solved<Expr> found) {
      need(found.conditions());
      Optional<Expr> continuous =
          given.start().isEmpty()
                  && !f.any(n -> n instanceof Call c && c.fn().isPiecewise() && !c.is(Fn.ABS))
              ? Optional.of(found.value())
              : Continuity.withoutJumps(found.value(), x);
      if (continuous.isPresent()) {
        return continuous.get();
      }
    }
    Sym dummy = Sym.fresh("s", Sym.Domain.REAL, f, x);
    return given
        .start()
        .map(start -> call(Fn.INTEGRAL, f.substitute(x, dummy), dummy, start, x))
        .orElseGet(() -> call(Fn.INTEGRAL, f, x));
  }

  /** A solution of h' = f*h. Its powers have bases that are positive at the start. */
  public Expr exponentialOfIntegral(Expr f, Sym x) {
    List<Expr> factors = new ArrayList<>();
    for (Expr term : Algebra.expand(integrate(f, x)).terms()) {
      Expr log = mul(term.factors().stream().filter(factor -> factor.has(x)).toList());
      if (log.is(Fn.LN)) {
        Expr power = Algebra.cancel(div(term, log));
        Expr rest = log.args().get(0);
        for (Expr part : rest.factors()) {
          if (part.base().is(Fn.ABS)) {
            Expr exponent = mul(part.exponent(), power);
            factors.add(pow(positiveAtStart(part.base().args().get(0), exponent, x), exponent));
            rest = div(rest, part);
          }
        }
        factors.add(pow(rest, power));
      } else {
        factors.add(exp(term));
      }
    }
    return Simplify.simplify(mul(factors));
  }

  /** One of u and -u, which differ by a constant factor once raised to the power. */
  Expr positiveAtStart(Expr u, Expr power, Sym x) {
    if (power.isInteger()) {
      return u;
    }
    Expr first = u.substitute(x, given.start().orElse(ZERO));
    Sign sign = Signs.of(first);
    Expr base =
        sign == Sign.NEGATIVE
            ? neg(u)
            : sign == Sign.UNKNOWN && given.start().isPresent() ? div(u, first) : u;
    conditions.add(Signs.decide(call(Fn.GT, base, ZERO)));
    return base;
  }
}
