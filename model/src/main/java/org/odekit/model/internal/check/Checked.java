package org.odekit.model.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;

/** A model that has passed its checks, and the means to check further values against it. */
public final class Checked {
  private final Problem problem;
  private final List<String> warnings;
  private final Draft draft;
  private final Statement statement;
  private final Scope scope;
  private final UnitCheck units;

  Checked(
      Problem problem,
      List<String> warnings,
      Draft draft,
      Statement statement,
      Scope scope,
      UnitCheck units) {
    this.problem = problem;
    this.warnings = warnings;
    this.draft = draft;
    this.statement = statement;
    this.scope = scope;
    this.units = units;
  }

  public Problem problem() {
    return problem;
  }

  public List<String> warnings() {
    return warnings;
  }

  public Statement statement() {
    return statement;
  }

  /** The name of the predefined model, if it is one. */
  public Optional<String> predefined() {
    return Optional.ofNullable(draft.predefined).map(Source::text);
  }

  /** Every parameter's name, those left at a default included. */
  public List<String> parameterNames() {
    return statement.parameters().stream().map(Statement.Given::name).toList();
  }

  /**
   * The same model with the named parameters ready to be varied. Call this before using them in a
   * sweep or fit: a default is otherwise folded into the equations and has no symbol.
   */
  public synchronized Checked varying(List<? extends Source> names) {
    for (Source name : names) {
      Sym symbol = Sym.real(name.text());
      if (!parameterNames().contains(name.text())) {
        throw name.fault(
            "'" + name.text() + "' is not a parameter",
            Spelling.hint(name.text(), parameterNames()));
      }
      if (scope.varies(scope.resolve(name.text(), 0))) {
        throw name.fault(
            "'" + name.text() + "' changes along the span, so it has no one value to vary",
            "Vary a constant that it is made from.");
      }
      if (units.dimensions.fixesUnits(symbol)) {
        throw name.fault(
            "'"
                + name.text()
                + "' is the exponent of a quantity with a unit, so other values would break the dimensions",
            "Divide that quantity by a reference value, as in (c/c_ref)^" + name.text() + ".");
      }
    }
    boolean ready =
        names.stream().allMatch(name -> scope.values.containsKey(Sym.real(name.text())));
    return ready
        ? this
        : Checker.check(draft, names.stream().map(Source::text).collect(Collectors.toSet()));
  }

  /** The SI value of a number, quantity or constant formula that must fit a name's dimension. */
  public synchronized double valueFor(String name, Source value) {
    Parsed formula = scope.declared.parse(value);
    double result = scope.finite(FormulaReader.constant(scope, formula), value, "this value");
    if (units.isDimensional() || formula.syntax() instanceof Syntax.Quantity) {
      units.dimensions.fits(name, units.dimensions.of(name));
      units.dimensions.require(name, formula, name);
    }
    return result;
  }

  /** As {@link #valueFor}, for a spread such as a standard deviation: 2 degC is then 2 K. */
  public synchronized double differenceFor(String name, Source value) {
    boolean quantity = scope.declared.parse(value).syntax() instanceof Syntax.Quantity;
    return valueFor(name, value) - (quantity ? unitOf(value).offset().doubleValue() : 0);
  }

  private Unit unitOf(Source quantity) {
    return Units.parse(((Syntax.Quantity) scope.declared.parse(quantity).syntax()).unit());
  }

  /** The unit of a table's column, empty if it has none, which must fit a name's dimension. */
  public synchronized ShownUnit unitFor(String name, Source unitText) {
    Unit unit = UnitCheck.parse(unitText);
    Dimension wanted = units.dimensions.of(name);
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
              : "A header gives its unit as in '" + name + " [" + shown + "]'.");
    }
    return unit.shown();
  }

  /** A unit in which a name is to be drawn. */
  public synchronized ShownUnit axisUnit(String name, Source unitText) {
    Unit unit = UnitCheck.parse(unitText);
    Dimension wanted = units.dimensions.of(name);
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
