package org.odekit.model.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.ivp.system.EventTiming;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A system of ODEs with its conditions, events and questions, ready to solve.
 *
 * <p>Every number is in SI units. Formulas hold only the variable, the unknowns and their primed
 * symbols, the {@link #parameters} and the {@link #inputs}: definitions and parameters that vary
 * with time are already written out. Those symbols are all real; whoever solves gives them signs.
 *
 * @param from the start of the span, a formula of parameters, as is {@code to}
 * @param equations one residual for each unknown, equal to zero
 * @param conditions as many as the unknowns' orders add up to, unless the algebra has a start
 * @param guesses starting formulas for a boundary value problem or a root, by unknown
 * @param parameters each after those that its value uses
 * @param questions in the order asked, each after those that it uses
 */
public record Problem(
    Sym variable,
    Expr from,
    Expr to,
    List<Unknown> unknowns,
    List<Expr> equations,
    List<Condition> conditions,
    Map<Sym, Expr> guesses,
    List<Parameter> parameters,
    List<Input> inputs,
    List<Delay> delays,
    List<Definition> definitions,
    List<Bound> bounds,
    List<Event> events,
    List<Question> questions,
    Settings settings,
    Map<Sym, ShownUnit> units,
    AlgebraicPart algebra) {

  /** An unknown function, with the order of its highest derivative. */
  public record Unknown(Sym symbol, int order) {
    /** Itself and its derivatives, below the highest. */
    public List<Sym> states() {
      return IntStream.range(0, order).mapToObj(symbol::primed).toList();
    }
  }

  /** A residual, equal to zero, of parameters and of values at points. */
  public record Condition(Expr residual, List<PointValue> values) {}

  /**
   * A constant. Its value is a number or a formula of earlier parameters; a sweep, a fit, {@code
   * find} or an event may put another value in its place, and later parameters then follow.
   */
  public record Parameter(Sym symbol, Expr value) {}

  /** A table over the variable. A table along anything else is a call inside the formulas. */
  public record Input(Sym symbol, InterpolatedTable table) {}

  /**
   * An unknown, an input or a parameter that events set, at an earlier time. Formulas hold its
   * symbol as they do an input's, and so may the times of later ones.
   */
  public record Delay(Sym symbol, Sym of, Expr at) {}

  /** A named formula that is worth showing: a definition, or a parameter that varies with time. */
  public record Definition(Sym symbol, Expr formula) {}

  /**
   * A relation without which the model means nothing, such as {@code volume > 0}. If it holds only
   * parameters, values that break it cannot be solved; otherwise the solution ends where it breaks.
   *
   * @param message says what is wrong when it breaks: "the tank is empty"
   */
  public record Bound(Expr relation, String message) {}

  /** When an event fires. */
  public enum Trigger {
    AT,
    EVERY,
    WHEN
  }

  /**
   * A change at an instant.
   *
   * @param formula the time, the period or the inequality
   * @param assignments new values of unknowns, their lower derivatives or parameters
   */
  public record Event(
      Trigger trigger,
      Expr formula,
      Map<Sym, Expr> assignments,
      boolean stops,
      EventTiming timing) {}

  /** A named question; later ones may use its symbol for its answer. */
  public record Question(Sym symbol, Query query, ShownUnit unit) {}

  /** Which way to solve. */
  public enum Method {
    AUTO,
    EXACT,
    NUMERIC
  }

  /** The user's choices; a tolerance that is absent follows the problem. */
  public record Settings(Method method, OptionalDouble rtol, OptionalDouble atol) {}

  /** Another system over the same span, with the same parameters and inputs, and no questions. */
  public Problem restated(
      List<Unknown> unknowns,
      List<Expr> equations,
      List<Condition> conditions,
      List<Event> events,
      Settings settings,
      AlgebraicPart algebra) {
    return new Problem(
        variable,
        from,
        to,
        unknowns,
        equations,
        conditions,
        guesses,
        parameters,
        inputs,
        delays,
        definitions,
        bounds,
        events,
        List.of(),
        settings,
        units,
        algebra);
  }

  /** The unknowns and their derivatives below the highest. */
  public List<Sym> states() {
    return unknowns.stream().flatMap(unknown -> unknown.states().stream()).toList();
  }

  /** With each parameter standing for itself, to be compared with another problem. */
  public Problem withoutValues() {
    List<Parameter> open =
        parameters.stream().map(each -> new Parameter(each.symbol(), each.symbol())).toList();
    return new Problem(
        variable,
        from,
        to,
        unknowns,
        equations,
        conditions,
        guesses,
        open,
        inputs,
        delays,
        definitions,
        bounds,
        events,
        questions,
        settings,
        units,
        algebra);
  }

  /** Whether an event recurs until the span ends. */
  public boolean hasPeriodicEvents() {
    return events.stream()
        .anyMatch(event -> event.trigger() == Trigger.EVERY && event.timing().until.isEmpty());
  }

  /** The calls of tables in the equations, conditions, events, definitions and readings. */
  public List<Call> lookups() {
    return Stream.of(
            equations.stream(),
            conditions.stream().map(Condition::residual),
            conditions.stream().flatMap(each -> each.values().stream()).map(PointValue::of),
            events.stream().map(Event::formula),
            events.stream().flatMap(event -> event.assignments().values().stream()),
            delays.stream().map(Delay::at),
            definitions.stream().map(Definition::formula),
            questions.stream().flatMap(question -> subjects(question.query())))
        .flatMap(formulas -> formulas)
        .flatMap(
            formula ->
                formula
                    .find(part -> part.is(Fn.LOOKUP) && !part.args().contains(EventTiming.ROW))
                    .stream())
        .distinct()
        .map(Call.class::cast)
        .toList();
  }

  private static Stream<Expr> subjects(Query query) {
    return query.probes().stream()
        .flatMap(
            probe ->
                probe
                    .residual()
                    .map(Problem::subjects)
                    .orElseGet(() -> Stream.of(probe.subject())));
  }

  /** The unit in which to show the variable, an unknown, a parameter or a definition. */
  public ShownUnit unit(Sym symbol) {
    return units.getOrDefault(symbol, ShownUnit.NONE);
  }
}
