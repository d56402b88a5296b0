package org.odekit.model.internal.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Goal;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.UnitSpellings;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;

/** A model that has passed its checks, and the means to check further values against it. */
public final class Checked {
  private final Problem problem;
  private final Optional<Goal> goal;
  private final List<String> warnings;
  private final Draft draft;
  private final Expansion model;
  private final Statement statement;
  private final Scope scope;
  private final UnitCheck units;
  private @Nullable Nomenclature nomenclature;

  Checked(
      Problem problem,
      Optional<Goal> goal,
      List<String> warnings,
      Draft draft,
      Expansion model,
      Statement statement,
      Scope scope,
      UnitCheck units) {
    this.problem = problem;
    this.goal = goal;
    this.warnings = warnings;
    this.draft = draft;
    this.model = model;
    this.statement = statement;
    this.scope = scope;
    this.units = units;
  }

  public Problem problem() {
    return problem;
  }

  /** The same model with a goal, whose formulas are checked as its questions are. */
  public Checked seeking(Source objective, List<Source> constraints) {
    Draft more = draft.copy();
    more.objective = objective;
    more.constraints.addAll(constraints);
    return Checker.check(more);
  }

  public Optional<Goal> goal() {
    return goal;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Statement statement() {
    return statement;
  }

  /** The variable and every unknown, definition, parameter and question. */
  public List<String> names() {
    return Stream.of(
            Stream.of(problem.variable().name()),
            scope.declared.names().stream(),
            parameterNames().stream())
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /** How reports and charts show the names: as described, or else as a predefined model does. */
  public synchronized Nomenclature nomenclature() {
    if (nomenclature == null) {
      Map<String, Nomenclature.Description> own = new HashMap<>();
      if (problem.variable().name().equals("t")
          && units.dimensions.of("t").equals(Dimension.TIME)) {
        own.put("t", new Nomenclature.Description("", "Time"));
      }
      model.template().ifPresent(template -> own.putAll(template.descriptions()));
      List<String> families = names().stream().map(DraftParser::familyOf).distinct().toList();
      nomenclature = Nomenclature.of(own, families);
    }
    return nomenclature;
  }

  public Checked describedBy(Nomenclature names) {
    Checked copy = new Checked(problem, goal, warnings, draft, model, statement, scope, units);
    copy.nomenclature = names;
    return copy;
  }

  /**
   * Some of the model's own text as a formula to show; empty if it is none, as a file's name is.
   */
  public synchronized Optional<Syntax> asWritten(String text) {
    try {
      return Optional.of(model.indices().parser().parse(Source.labelled("", text)));
    } catch (IllegalArgumentException noFormula) {
      return Optional.empty();
    }
  }

  /** The name of the predefined model, if it is one. */
  public Optional<String> predefined() {
    return Optional.ofNullable(draft.predefined).map(Source::text);
  }

  /** Whether a parameter's value decides which elements the model has. */
  public boolean shapesIndices(String parameter) {
    return model.indices().isBuiltIn(parameter);
  }

  /** Every parameter's name, those left at a default included. */
  public List<String> parameterNames() {
    return Stream.concat(
            model.draft().parameters.keySet().stream(), model.draft().measured.keySet().stream())
        .toList();
  }

  /**
   * The names that one stands for: each element of a family, or itself with its indices worked out.
   */
  public synchronized List<Source> elements(Source name) {
    if (name.text().contains("[")) {
      return List.of(model.indices().single(name));
    }
    List<Source> elements =
        scope.declared.names().stream()
            .filter(each -> each.startsWith(name.text() + "["))
            .map(name::implying)
            .toList();
    return elements.isEmpty() || scope.declared.kind(name.text()).isPresent()
        ? List.of(name)
        : elements;
  }

  /**
   * The same model with the named parameters ready to be varied. Call this before using them in a
   * sweep or fit: a default is otherwise folded into the equations and has no symbol.
   */
  public synchronized Checked varying(List<? extends Source> names) {
    List<String> known = parameterNames();
    for (Source name : names) {
      Sym symbol = Sym.real(name.text());
      if (!known.contains(name.text())) {
        throw name.fault(
            "'" + name.text() + "' is not a parameter", Spelling.hint(name.text(), known));
      }
      if (scope.declared.tables.along(name.text()).isPresent()) {
        throw name.fault(
            "'" + name.text() + "' is a table, so it has no one value to vary",
            "Multiply it by a constant, and vary that.");
      }
      if (scope.varies(scope.resolve(name.text(), 0))) {
        throw name.fault(
            "'" + name.text() + "' changes along the span, so it has no one value to vary",
            "Vary a constant that it is made from.");
      }
      if (units.dimensions.fixesUnits(symbol)) {
        throw name.fault(
            Dimensions.fixedExponent(name.text()), Dimensions.freeExponent(name.text()));
      }
    }
    boolean ready =
        names.stream()
            .allMatch(
                name ->
                    scope.values.containsKey(Sym.real(name.text()))
                        && !model.indices().isBuiltIn(name.text()));
    return ready
        ? this
        : Checker.check(draft, names.stream().map(Source::text).collect(Collectors.toSet()));
  }

  /** The parameters that have one value along the span, which a table's row could give. */
  public synchronized List<String> constantNames() {
    return parameterNames().stream()
        .filter(
            name ->
                scope.declared.tables.along(name).isEmpty()
                    && !scope.varies(scope.resolve(name, 0)))
        .toList();
  }

  /** The SI value of a number, quantity or constant formula that must fit a name's dimension. */
  public synchronized double valueFor(String name, Source value) {
    Parsed formula = scope.declared.parse(value);
    double result = scope.finite(FormulaReader.constant(scope, formula), value, "this value");
    scope.ambiguities.refuseAny();
    if (units.isDimensional() || formula.syntax() instanceof Syntax.Quantity) {
      units.dimensions.fits(name, units.dimensions.of(name));
      units.dimensions.require(name, formula);
    }
    return result;
  }

  /** As {@link #valueFor}, for a spread such as a standard deviation: 2 degC is then 2 K. */
  public synchronized double differenceFor(String name, Source value) {
    boolean quantity = scope.declared.parse(value).syntax() instanceof Syntax.Quantity;
    return valueFor(name, value) - (quantity ? unitOf(value).offset().doubleValue() : 0);
  }

  /** The unit that a value is written in or, if it is no plain quantity, the name's own. */
  public synchronized ShownUnit writtenUnit(String name, Source value) {
    return (scope.declared.parse(value).syntax() instanceof Syntax.Quantity
            ? unitOf(value)
            : units.unit(name))
        .shown();
  }

  private Unit unitOf(Source quantity) {
    return Units.parse(((Syntax.Quantity) scope.declared.parse(quantity).syntax()).unit());
  }

  /** The unit of a table's column, empty if it has none, which must fit a name's dimension. */
  public synchronized ShownUnit unitFor(String name, Source unitText) {
    Dimension wanted = units.dimensions.of(name);
    boolean counted =
        model.counted() && name.equals(scope.variable.name()) && unitText.text().isEmpty();
    Unit unit = Units.meantFor(wanted, counted ? Units.parse(name) : UnitCheck.parse(unitText));
    if (!wanted.equals(unit.dimension())) {
      String shown = units.unit(name).text();
      throw unitText.fault(
          name
              + " "
              + units.dimensions.describe(wanted)
              + ", but this column "
              + units.dimensions.describe(unit.dimension()),
          wanted.isNone()
              ? "Remove the unit from the header, or give the model's numbers units."
              : UnitSpellings.slip(unit.text(), wanted, text -> "[" + text + "]")
                  .orElse("A header gives its unit as in '" + name + " [" + shown + "]'."));
    }
    return unit.shown();
  }

  public synchronized boolean shareADimension(Collection<String> names) {
    return names.stream().map(units.dimensions::of).distinct().count() == 1;
  }

  /** A unit in which a name is to be drawn. */
  public synchronized ShownUnit axisUnit(String name, Source unitText) {
    Dimension wanted = units.dimensions.of(name);
    Unit unit = Units.meantFor(wanted, UnitCheck.parse(unitText));
    if (!wanted.equals(unit.dimension())) {
      throw unitText.fault(
          name
              + " "
              + units.dimensions.describe(wanted)
              + ", so it cannot be drawn in "
              + unit.text(),
          "");
    }
    return unit.shown();
  }

  /** A formula along the solution, such as a name to draw, with its quantities as SI numbers. */
  public synchronized Expr formula(Source text) {
    return scope.numbers(FormulaReader.along(scope, scope.declared.parse(text)));
  }
}
