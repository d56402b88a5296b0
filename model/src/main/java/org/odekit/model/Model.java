package org.odekit.model;

import java.util.List;
import java.util.Map;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.edit.KeyEdits;

/**
 * A system of equations with its conditions and parameters. Formulas and quantities are written as
 * in scenario files. A model is immutable: each method returns a changed copy, in which a name that
 * was given before has its later meaning.
 *
 * <p>It is checked as a whole when it is used. A fault is then an {@link IllegalArgumentException}
 * that quotes the text and gives the likely fix.
 */
public final class Model implements DomainModel {
  private final KeyEdits keys;

  private Model(KeyEdits keys) {
    this.keys = keys;
  }

  /** Your own equations, such as {@code "y' = -k*y"}. They need conditions and a span. */
  public static Model of(String... equations) {
    return new Model(KeyEdits.NONE).equations(equations);
  }

  /**
   * A model that {@code odekit list} names, such as {@code "rlc-circuit"}. It needs its parameters.
   */
  public static Model predefined(String name) {
    return new Model(KeyEdits.NONE.set("model", name));
  }

  /** Adds equations. */
  public Model equations(String... equations) {
    return equations.length == 0 ? this : new Model(keys.append("equations", List.of(equations)));
  }

  /** Adds conditions at any points, such as {@code "y(0) = 1 kg"}. */
  public Model conditions(String... conditions) {
    return conditions.length == 0
        ? this
        : new Model(keys.append("conditions", List.of(conditions)));
  }

  /** Gives a parameter a value, in place of any that it had. */
  public Model parameter(String name, Quantity value) {
    return parameter(name, value.toString());
  }

  /** Gives a parameter a formula, which may vary with time, in place of any value that it had. */
  public Model parameter(String name, String formula) {
    return new Model(keys.set("parameters", name, formula));
  }

  /** Gives a parameter the values of a table's column. */
  public Model parameter(String name, TableLookup lookup) {
    return new Model(keys.set("parameters", name, lookup.keys));
  }

  /** Gives the values of {@code name[1]}, {@code name[2]} and so on. */
  public Model vector(String name, List<Quantity> values) {
    return new Model(keys.set("parameters", name, List.copyOf(values)));
  }

  /** Gives the values of {@code name[row, column]}, both counted from 1. */
  public Model matrix(String name, List<List<Quantity>> rows) {
    return new Model(keys.set("parameters", name, rows.stream().map(List::copyOf).toList()));
  }

  /** Gives a parameter measured values at rising times, joined by straight lines. */
  public Model measured(
      String name, double[] times, String timeUnit, double[] values, String valueUnit) {
    DataTable table =
        DataTable.empty().column("time", timeUnit, times).column("value", valueUnit, values);
    return parameter(name, TableLookup.of(table).column("value"));
  }

  /** Names a formula of the unknowns, such as a concentration. */
  public Model define(String name, String formula) {
    return new Model(keys.set("define", name, formula));
  }

  /**
   * Gives the formula from which a nonlinear boundary value problem's search starts, or which picks
   * a root of algebraic equations.
   */
  public Model guess(String unknown, String formula) {
    return new Model(keys.set("guess", unknown, formula));
  }

  /** Gives what an unknown or a definition was before the start, for delays. */
  public Model history(String name, String formula) {
    return new Model(keys.set("history", name, formula));
  }

  /** Solves from 0 to this time. */
  public Model span(Quantity to) {
    return new Model(keys.set("span", "to", to));
  }

  /** Solves for the named variable between two ends, which may be formulas of the parameters. */
  public Model span(String variable, String from, String to) {
    return new Model(keys.then(KeyEdits.range(from, to).set("variable", variable).under("span")));
  }

  /** Adds an event. */
  public Model event(ModelEvent event) {
    return new Model(keys.append("events", List.of(event.keys)));
  }

  /** Sets unknowns or parameters to new formulas at one time. */
  public Model at(Quantity time, Map<String, String> set) {
    return setting(ModelEvent.at(time.toString()), set);
  }

  /** Sets unknowns or parameters to new formulas at the start of the span and after each period. */
  public Model every(Quantity period, Map<String, String> set) {
    return setting(ModelEvent.every(period.toString()), set);
  }

  /** Sets unknowns or parameters to new formulas whenever an inequality turns true. */
  public Model when(String inequality, Map<String, String> set) {
    return setting(ModelEvent.when(inequality), set);
  }

  /** Ends the solution where an inequality turns true. */
  public Model stopWhen(String inequality) {
    return event(ModelEvent.when(inequality).stop());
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
  public KeyEdits internalDraft() {
    return keys;
  }

  /**
   * Checks a predefined model with plain parameters now, so that a typed model's constructor can
   * refuse impossible values.
   */
  void check() {
    Source name = Source.labelled("model", keys.text("model").orElseThrow());
    Draft draft = new Draft(name);
    draft.predefined = name;
    for (KeyEdits.Edit edit : keys.all().subList(1, keys.all().size())) {
      String parameter = edit.path().get(1);
      draft.set(
          Source.labelled("parameter", parameter),
          Source.labelled(parameter, edit.value().toString()));
    }
    Checker.check(draft);
  }

  /** Saying that it does not stop lets the map be empty. */
  private Model setting(ModelEvent event, Map<String, String> set) {
    return new Model(
        keys.append("events", List.of(event.keys.set("set", KeyEdits.of(set)).set("stop", false))));
  }
}
