package org.odekit.model.internal.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.model.internal.exact.Attempt;
import org.odekit.model.internal.exact.ClosedForms;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.response.ResponseSolver;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.ivp.system.Tolerance;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A problem ready to be solved for any values of its parameters. It remembers its symbolic work and
 * compiled code, but a result depends on the values alone. Safe for many threads.
 */
public final class PreparedProblem {
  private static final String ASKED_FOR = "the numerical method was asked for";

  /** Good for about two more digits than the default. */
  public static final Tolerance FINEST =
      new Tolerance(OptionalDouble.of(3e-14), OptionalDouble.empty());

  private final Problem problem;
  private final FirstOrderSystem system;
  private final Integration own;

  /** Closed forms are checked at the default tolerance, however loose the user's own may be. */
  private final Integration checking;

  private final ClosedForms closedForms;

  /** Why no closed form is sought, whatever the values. */
  private final Optional<String> obstacle;

  private final BoundaryProblems boundaries;
  private final ResponseSolver responses;

  /** Throws {@link UnsolvableException} unless the equations fix the highest derivatives. */
  public PreparedProblem(Problem problem) {
    this.problem = problem;
    this.system = new FirstOrderSystem(problem);
    Tolerance tolerance = new Tolerance(problem.settings().rtol(), problem.settings().atol());
    this.checking = new Integration(system, Tolerance.DEFAULT);
    this.own =
        tolerance.relative().isEmpty() && tolerance.absolute().isEmpty()
            ? checking
            : new Integration(system, tolerance);
    this.closedForms = new ClosedForms(checking);
    this.responses = new ResponseSolver(checking);
    this.obstacle =
        problem.settings().method() == Problem.Method.NUMERIC
            ? Optional.of(ASKED_FOR)
            : closedForms.obstacle();
    this.boundaries =
        new BoundaryProblems(own, Optional.of(closedForms).filter(forms -> obstacle.isEmpty()));
  }

  /** One that only integrates. */
  private PreparedProblem(PreparedProblem other, Integration integration, String reason) {
    this(other, integration, reason, other.boundaries);
  }

  private PreparedProblem(
      PreparedProblem other, Integration integration, String reason, BoundaryProblems boundaries) {
    this.problem = other.problem;
    this.system = other.system;
    this.own = integration;
    this.checking = integration;
    this.closedForms = other.closedForms;
    this.obstacle = Optional.of(reason);
    this.boundaries = boundaries;
    this.responses = other.responses;
  }

  /** The same problem, integrated with looser tolerances. */
  public PreparedProblem rougher() {
    return new PreparedProblem(this, own.rougher(), ASKED_FOR);
  }

  /**
   * The same problem, integrated as finely as doubles allow; it lacks a formula for this reason.
   */
  public PreparedProblem finest(String reason) {
    return new PreparedProblem(this, new Integration(system, FINEST), reason);
  }

  public PreparedProblem finest() {
    return finest(ASKED_FOR);
  }

  /** The same problem, integrated at the default tolerances whatever the user's own may be. */
  public PreparedProblem integrating() {
    return new PreparedProblem(this, checking, ASKED_FOR);
  }

  /**
   * The problem to solve for many values near these. A formula that has to be found anew for each
   * set of numbers is not worth that, and a fine integration takes its place.
   */
  public PreparedProblem forTrials(Values values) {
    if (system.start().isEmpty()) {
      return seeksFormulas() && isSolvedInNumbers(values)
          ? new PreparedProblem(this, own, ASKED_FOR, new BoundaryProblems(own, Optional.empty()))
          : this;
    }
    boolean needsNumbers = closedForms.isSmooth() && seeksFormulas() && form(values).isEmpty();
    return !needsNumbers
        ? this
        : lacksSingleFormula(values) ? new PreparedProblem(this, own, ASKED_FOR) : finest();
  }

  /**
   * Whether another problem differs only in its parameters' values, and so can be solved by this.
   */
  public boolean serves(Problem other) {
    return problem.withoutValues().equals(other.withoutValues())
        && FirstOrderSystem.startPoint(problem).equals(FirstOrderSystem.startPoint(other));
  }

  public ResponseSolver responses() {
    return responses;
  }

  private boolean isSolvedInNumbers(Values values) {
    try {
      return !solve(values).account().isClosedForm();
    } catch (UnsolvableException neither) {
      return false;
    }
  }

  public BoundaryProblems boundaries() {
    return boundaries;
  }

  public Problem problem() {
    return problem;
  }

  public FirstOrderSystem system() {
    return system;
  }

  /** The integration with the user's tolerances. */
  public Integration integration() {
    return own;
  }

  public ClosedForms closedForms() {
    return closedForms;
  }

  /** Whether closed forms may be used. */
  public boolean seeksFormulas() {
    return obstacle.isEmpty();
  }

  /** The solution over the span. Throws {@link UnsolvableException} if none can be given. */
  public Solution solve(Values values) {
    return solve(values, values.evaluate(problem.from()), values.evaluate(problem.to()));
  }

  /** The solution over another range. */
  public Solution solve(Values values, double from, double to) {
    requireSense(values);
    if (!(from <= to && Double.isFinite(to - from))) {
      throw new UnsolvableException(
          "the span cannot run from "
              + Wording.time(problem, from)
              + " to "
              + Wording.time(problem, to));
    }
    if (system.start().isEmpty()) {
      return boundary(values, from, to);
    }
    FirstOrderSystem.Start start = system.start().get();
    Optional<String> known = obstacle.or(() -> closedForms.hopeless(start, values));
    NumericalSolution run = run(known.isPresent() ? own : checking, start, values, from, to);
    Attempt attempt = known.map(Attempt::failed).orElseGet(() -> closedForms.over(run, start, to));
    if (attempt.solution().isPresent()) {
      return attempt.solution().get();
    }
    requireNumbersAllowed(attempt.reason());
    return (known.isPresent() || own == checking ? run : run(own, start, values, from, to))
        .because(attempt.reason());
  }

  /**
   * The one explicit form that these values get, with the parameters as signed symbols. It has not
   * been compared with an integration.
   */
  public Optional<Form> form(Values values) {
    return seeksFormulas() ? closedForms.onlyForm(values) : Optional.empty();
  }

  /** Whether the model forbids a parameter to change its sign. */
  public boolean keepsSign(Sym parameter) {
    return problem.bounds().stream()
        .map(Problem.Bound::relation)
        .anyMatch(relation -> Form.isSign(relation) && relation.has(parameter));
  }

  /** Whether it is known without integrating that these values get no formula, or one in pieces. */
  public boolean lacksSingleFormula(Values values) {
    return problem.settings().method() != Problem.Method.EXACT
        && (!seeksFormulas()
            || !closedForms.isSmooth()
            || system.start().flatMap(start -> closedForms.hopeless(start, values)).isPresent());
  }

  /**
   * The explicit formula of each unknown, in real symbols, that holds over the span for these
   * values and for others near them. Parameters that follow the estimated ones are written out.
   */
  public Optional<Map<Sym, Expr>> formulas(Values values, List<Sym> estimated) {
    Values free = values.with(estimated, values.get(estimated));
    Solution solution = solve(free);
    if (solution.ending().isPresent()
        || form(free).isEmpty()
        || solution.account().conditions().stream()
            .anyMatch(c -> c.is(Fn.EQ) && Symbols.occur(estimated, free.inTermsOf(estimated, c)))) {
      return Optional.empty();
    }
    Map<Sym, Expr> formulas = new LinkedHashMap<>();
    for (Account.Formula formula : solution.account().formulas()) {
      formulas.put(formula.unknown(), free.inTermsOf(estimated, Symbols.unsigned(formula.right())));
    }
    return Optional.of(formulas).filter(found -> !found.isEmpty());
  }

  /** Throws {@link UnsolvableException} if the values break a bound that holds only parameters. */
  public void requireSense(Values values) {
    for (Problem.Bound bound : problem.bounds()) {
      if (!system.varies(bound.relation()) && !values.satisfy(bound.relation())) {
        throw new UnsolvableException(bound.message());
      }
    }
  }

  private NumericalSolution run(
      Integration integration,
      FirstOrderSystem.Start start,
      Values values,
      double from,
      double to) {
    return new NumericalSolution(integration, integration.run(start, values, from, to), values);
  }

  private Solution boundary(Values values, double from, double to) {
    if (!problem.delays().isEmpty()) {
      throw new UnsolvableException(Integration.DELAYS_NEED_A_START);
    }
    BoundaryProblems.Attempts outcome = boundaries.solve(values, from, to);
    if (outcome.exact().solution().isPresent()) {
      return outcome.exact().solution().get();
    }
    NumericalSolution numerical =
        outcome.numerical().orElseThrow(() -> new UnsolvableException(outcome.failure()));
    String reason = obstacle.orElse(outcome.exact().reason());
    requireNumbersAllowed(reason);
    return numerical.because(reason);
  }

  private void requireNumbersAllowed(String reason) {
    if (problem.settings().method() == Problem.Method.EXACT && !reason.equals(ASKED_FOR)) {
      throw new UnsolvableException(reason + "; the method auto would solve it numerically");
    }
  }
}
