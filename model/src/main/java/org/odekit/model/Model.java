package org.odekit.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.curve.Interpolation;

/**
 * A system of ODEs with its conditions and parameters. Formulas and quantities are written as in
 * scenario files. A model is immutable: each method returns a changed copy.
 *
 * <p>It is checked as a whole when it is used. A fault is then an {@link IllegalArgumentException}
 * that quotes the text and gives the likely fix.
 */
public final class Model implements DomainModel {
  private final Draft draft;

  private Model(Draft draft) {
    this.draft = draft;
  }

  /** Your own equations, such as {@code "y' = -k*y"}. They need conditions and a span. */
  public static Model of(String... equations) {
    Draft draft = new Draft(Source.labelled("model", String.join("; ", equations)));
    Stream.of(equations).forEach(text -> draft.equations.add(Source.labelled("equation", text)));
    return new Model(draft);
  }

  /**
   * A model that {@code odekit list} names, such as {@code "rlc-circuit"}. It needs its parameters.
   */
  public static Model predefined(String name) {
    Draft draft = new Draft(Source.labelled("model", name));
    draft.predefined = Source.labelled("model", name);
    return new Model(draft);
  }

  /** Adds conditions at any points, such as {@code "y(0) = 1 kg"}. */
  public Model conditions(String... conditions) {
    return changed(
        copy ->
            Stream.of(conditions)
                .forEach(text -> copy.conditions.add(Source.labelled("condition", text))));
  }

  /** Gives a parameter a value, in place of any that it had. */
  public Model parameter(String name, Quantity value) {
    return parameter(name, value.toString());
  }

  /** Gives a parameter a formula, which may vary with time, in place of any value that it had. */
  public Model parameter(String name, String formula) {
    return changed(
        copy -> copy.set(Source.labelled("parameter", name), Source.labelled(name, formula)));
  }

  /** Gives a parameter measured values at rising times, joined by straight lines. */
  public Model measured(
      String name, double[] times, String timeUnit, double[] values, String valueUnit) {
    Draft.Measured table =
        new Draft.Measured(
            Source.labelled("parameter", name),
            Optional.empty(),
            new Draft.Series(
                DoubleStream.of(times).boxed().toList(), Source.labelled("unit", timeUnit)),
            new Draft.Series(
                DoubleStream.of(values).boxed().toList(), Source.labelled("unit", valueUnit)),
            Interpolation.LINEAR,
            false);
    return changed(
        copy -> {
          copy.parameters.remove(name);
          copy.measured.put(name, table);
        });
  }

  /** Names a formula of the unknowns, such as a concentration. */
  public Model define(String name, String formula) {
    return changed(copy -> copy.definitions.add(entry(name, formula)));
  }

  /** Gives the formula from which a nonlinear boundary value problem's search starts. */
  public Model guess(String unknown, String formula) {
    return changed(copy -> copy.guesses.add(entry(unknown, formula)));
  }

  /** Solves from 0 to this time. */
  public Model span(Quantity to) {
    return changed(copy -> copy.to = Source.labelled("span", to.toString()));
  }

  /** Solves for the named variable between two ends, which may be formulas of the parameters. */
  public Model span(String variable, String from, String to) {
    return changed(
        copy -> {
          copy.variable = Source.labelled("variable", variable);
          copy.from = Source.labelled("span", from);
          copy.to = Source.labelled("span", to);
        });
  }

  /** Sets unknowns or parameters to new formulas at one time. */
  public Model at(Quantity time, Map<String, String> set) {
    return event(Problem.Trigger.AT, time.toString(), set, false);
  }

  /** Sets unknowns or parameters to new formulas at the start of the span and after each period. */
  public Model every(Quantity period, Map<String, String> set) {
    return event(Problem.Trigger.EVERY, period.toString(), set, false);
  }

  /** Sets unknowns or parameters to new formulas whenever an inequality turns true. */
  public Model when(String inequality, Map<String, String> set) {
    return event(Problem.Trigger.WHEN, inequality, set, false);
  }

  /** Ends the solution where an inequality turns true. */
  public Model stopWhen(String inequality) {
    return event(Problem.Trigger.WHEN, inequality, Map.of(), true);
  }

  @Override
  public Model model() {
    return this;
  }

  /**
   * For odekit's other modules; not part of the API.
   *
   * @hidden
   */
  public Draft internalDraft() {
    return draft.copy();
  }

  /** Checks the model now, so that a typed model's constructor can refuse impossible values. */
  void check() {
    Checker.check(draft);
  }

  private Model event(
      Problem.Trigger trigger, String formula, Map<String, String> set, boolean stops) {
    List<Draft.Entry> assignments =
        new TreeMap<>(set)
            .entrySet().stream().map(each -> entry(each.getKey(), each.getValue())).toList();
    return changed(
        copy ->
            copy.events.add(
                new Draft.Change(trigger, Source.labelled("event", formula), assignments, stops)));
  }

  private static Draft.Entry entry(String name, String formula) {
    return new Draft.Entry(Source.labelled("name", name), Source.labelled(name, formula));
  }

  private Model changed(Consumer<Draft> change) {
    Draft copy = draft.copy();
    change.accept(copy);
    return new Model(copy);
  }
}
