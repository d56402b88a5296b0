package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ln;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.Integration;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.AlgebraicPart;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.ivp.system.Ending;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Finds and checks the closed forms of one problem, for any values. Safe for many threads. */
public final class ClosedForms {
  static final String NO_METHOD = "no closed form was found for these equations";

  /** The formulas of a larger system would be too long to be of use. */
  private static final int MOST_STATES = 24;

  private final Integration integration;
  private final FirstOrderSystem system;
  private final Problem problem;
  private final Forms forms;
  private final Starts starts;
  private final Formulas formulas = new Formulas();
  private final Regularity regularity;
  private final boolean smooth;
  private final Optional<String> obstacle;

  /** The integration is the one to check against. */
  public ClosedForms(Integration integration) {
    this.integration = integration;
    this.system = integration.system();
    this.problem = system.problem();
    this.forms = new Forms(problem);
    this.starts = new Starts(system, forms);
    this.regularity = new Regularity(problem.variable(), formulas);
    this.obstacle = findObstacle();
    this.smooth =
        problem.events().isEmpty()
            && problem.equations().stream()
                .noneMatch(e -> e.any(n -> Switches.isSwitch(n, system::varies)));
  }

  /** Why no closed form is sought, whatever the values. */
  public Optional<String> obstacle() {
    return obstacle;
  }

  private Optional<String> findObstacle() {
    Optional<String> table =
        Stream.concat(
                problem.inputs().stream().map(input -> input.symbol().name()),
                problem.lookups().stream().map(Call::name))
            .findFirst();
    if (table.isPresent()) {
      return Optional.of(table.get() + " is measured, and has no formula");
    }
    if (problem.events().stream().anyMatch(event -> event.timing().rows() > 0)) {
      return Optional.of("an event has too many times for a formula");
    }
    if (!problem.delays().isEmpty()) {
      return Optional.of(problem.delays().get(0).symbol().name() + " is read in the past");
    }
    AlgebraicPart algebra = problem.algebra();
    if (!algebra.implicit().isEmpty()) {
      return Optional.of(
          "the algebraic equations give no formula for " + algebra.implicit().get(0));
    }
    if (!algebra.startEquations().blocks().isEmpty()) {
      return Optional.of("the values at the start have no formula");
    }
    if (algebra.constraints().invariants().stream()
        .flatMap(level -> level.residuals().stream())
        .anyMatch(
            e -> !problem.events().isEmpty() || e.any(n -> Switches.isSwitch(n, system::varies)))) {
      return Optional.of("a constraint may make the unknowns jump");
    }
    return system.states().size() > MOST_STATES
        ? Optional.of("the system is too large for formulas")
        : Optional.empty();
  }

  /** Why these values get no closed form, if that can be told before integrating. */
  public Optional<String> hopeless(FirstOrderSystem.Start start, Values values) {
    return smooth && !starts.forms(problem.equations(), start, values, false).iterator().hasNext()
        ? Optional.of(NO_METHOD)
        : Optional.empty();
  }

  /** The closed form of an initial value problem up to a given end, checked against its run. */
  public Attempt over(NumericalSolution run, FirstOrderSystem.Start start, double end) {
    Ending.Kind ending = run.run().ending().kind();
    if (ending == Ending.Kind.PILE_UP || ending == Ending.Kind.CHATTER) {
      return Attempt.failed("a formula would have endlessly many pieces");
    }
    try {
      return new Pieces(this, run, end).lay(start);
    } catch (ArithmeticException undefined) {
      return Attempt.failed(NO_METHOD);
    }
  }

  /**
   * The closed form of a boundary value problem. It must agree with the numerical solution if there
   * is one, since that also chooses among several; else with integration from its own start.
   */
  public Attempt between(
      Optional<NumericalSolution> numerical, Values values, double from, double to) {
    String reason = NO_METHOD;
    Reading start = new Reading(from, Optional.of(values.signed(problem.from())), Optional.empty());
    for (boolean symbolic : new boolean[] {true, false}) {
      Task task = Task.boundary(system);
      for (Form form : symbolic ? forms.symbolic(task, values) : forms.numeric(task, values)) {
        if (!form.isExplicit() || !starts.isComplete(form, values)) {
          continue;
        }
        Piece piece = new Piece(system, start, form, Map.of(), true, time -> Double.NaN);
        Optional<NumericalSolution> run = numerical.or(() -> runFrom(piece, values, to));
        if (run.isPresent()) {
          Check check = new Check(integration, run.get());
          if (numerical.isPresent()
              ? check.follows(piece, from, to)
              : check.shadows(piece, to) && check.last().ending().isEmpty()) {
            return Attempt.of(new ExactSolution(this, List.of(piece), check, to));
          }
          reason = check.complaint();
        }
      }
    }
    return Attempt.failed(reason);
  }

  /**
   * The explicit form that these values get, if it is the only candidate and the problem has
   * neither events nor switches. It has not been compared with an integration.
   */
  public Optional<Form> onlyForm(Values values) {
    // A formula would not notice values that make a spare condition wrong.
    if (!smooth || obstacle().isPresent() || !problem.algebra().startEquations().isEmpty()) {
      return Optional.empty();
    }
    Task task =
        system
            .start()
            .map(start -> Task.initial(problem.equations(), system.states(), start))
            .orElseGet(() -> Task.boundary(system));
    List<Form> found =
        forms.symbolic(task, values).stream().filter(f -> starts.isComplete(f, values)).toList();
    return found.size() == 1
        ? Optional.of(found.get(0)).filter(Form::isExplicit)
        : Optional.empty();
  }

  /**
   * A condition on the constants under which the form is the solution between two points, of which
   * the second may be infinite. Empty if none is found.
   */
  public Optional<Expr> validity(Form form, Values values, Expr from, Expr to) {
    if (!form.isExplicit()) {
      return Optional.empty();
    }
    List<Expr> parts = new ArrayList<>(system.states());
    parts.addAll(system.slopes());
    List<Expr> conditions = new ArrayList<>();
    for (Problem.Bound bound : integration.movingBounds()) {
      conditions.add(values.signed(bound.relation()));
      RelationParts.gaps(bound.relation()).forEach(gap -> parts.add(ln(gap)));
    }
    return Budget.flatIfDefined(
        () -> {
          conditions.replaceAll(
              c -> form.along(c, problem.variable()).substitute(problem.variable(), from));
          for (Expr part : parts) {
            Expr subject =
                part instanceof Sym
                    ? form.along(values.signed(part), problem.variable())
                    : values.signed(part);
            Optional<Expr> condition = smoothness(subject, form, from, to);
            if (condition.isEmpty()) {
              return condition;
            }
            conditions.add(condition.get());
          }
          return Optional.of(RelationParts.all(conditions));
        });
  }

  /** A condition under which a signed formula is smooth along the form between two points. */
  public Optional<Expr> smoothness(Expr formula, Form form, Expr from, Expr to) {
    return regularity.between(formula, part -> form.along(part, problem.variable()), from, to);
  }

  /** The characteristic function of a homogeneous boundary value problem, in signed parameters. */
  public Optional<Expr> characteristic(Values values) {
    return obstacle().isPresent() || !problem.events().isEmpty()
        ? Optional.empty()
        : Budget.flatIfDefined(() -> Characteristic.of(system, forms, values));
  }

  /** The limit of a formula of the variable, or why the named quantity has none; else empty. */
  public Optional<Reading> limit(Expr formula, String name, Values constants) {
    return new Tendencies(formulas, problem.variable()).of(formula, name, constants);
  }

  public Formulas formulas() {
    return formulas;
  }

  FirstOrderSystem system() {
    return system;
  }

  Integration integration() {
    return integration;
  }

  Starts starts() {
    return starts;
  }

  /** Whether there are neither events nor switches. */
  public boolean isSmooth() {
    return smooth;
  }

  private Optional<NumericalSolution> runFrom(Piece piece, Values values, double to) {
    double from = piece.start().value();
    return Optional.of(Check.stateAt(piece, from, values))
        .filter(state -> Arrays.stream(state).allMatch(Double::isFinite))
        .map(
            state ->
                new NumericalSolution(
                    integration, integration.resume(values, from, state, to), values));
  }
}
