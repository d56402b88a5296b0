package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.function.Supplier;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Gives a model's names their meaning inside one formula. */
class FormulaReader extends Lowering {
  private static final int LONGEST_EXACT_BITS = 1000;
  final Scope scope;

  /** Whether names that change along the span may stand bare at this point of the formula. */
  boolean along;

  private final Parsed formula;
  private boolean isEquation;
  private boolean takesImpulses;

  FormulaReader(Scope scope, Parsed formula, boolean along) {
    this.scope = scope;
    this.formula = formula;
    this.along = along;
  }

  /** A value that may change along the span. */
  static Expr along(Scope scope, Parsed formula) {
    return formula
        .source()
        .reading(() -> new FormulaReader(scope, formula, true).value(formula.syntax()));
  }

  /** A value that may also hold impulses, as a named formula may. */
  static Expr withImpulses(Scope scope, Parsed formula) {
    FormulaReader reader = new FormulaReader(scope, formula, true);
    reader.takesImpulses = true;
    return formula.source().reading(() -> reader.value(formula.syntax()));
  }

  /** A formula of constant parameters, with its quantities as SI numbers. */
  static Expr constant(Scope scope, Parsed formula) {
    return scope.numbers(constantAsWritten(scope, formula));
  }

  /** A formula of constant parameters, for where it may show in a result. */
  static Expr constantAsWritten(Scope scope, Parsed formula) {
    return formula
        .source()
        .reading(() -> new FormulaReader(scope, formula, false).value(formula.syntax()));
  }

  /** A value or a condition, as it is between any impulses. */
  static Expr betweenImpulses(Scope scope, Parsed formula) {
    FormulaReader reader = new FormulaReader(scope, formula, true);
    reader.takesImpulses = true;
    return scope.impulses.removedFrom(reader.any(formula.syntax()));
  }

  /** The formula as one of the model's equations, whose sides are not taken for whole values. */
  final Expr equationResidual() {
    isEquation = true;
    takesImpulses = true;
    return residual(formula.syntax());
  }

  @Override
  protected boolean isValue(String name) {
    return scope.declared.kind(name).isPresent() || constant(name).isPresent();
  }

  @Override
  protected Expr name(Name name) {
    String stem = Declarations.stem(name.text());
    if (scope.declared.kind(stem).isEmpty()) {
      return constant(name.text())
          .orElseThrow(() -> UnknownName.fault(stem, name.at(), scope.declared.names()));
    }
    Expr meaning = scope.meaning(name.text(), name.at());
    refuseImpulses(meaning, name.text(), name.at(), takesImpulses);
    if (!along && scope.varies(meaning)) {
      throw notConstant(name);
    }
    return meaning;
  }

  private void refuseImpulses(Expr meaning, String name, int at, boolean allowed) {
    if (!allowed && scope.impulses.occurIn(meaning)) {
      throw new SyntaxException(
          at,
          "'" + name + "' holds an impulse, which has no value to use here",
          "An impulse belongs in an equation.");
    }
  }

  SyntaxException notConstant(Name name) {
    return new SyntaxException(
        name.at(), "'" + name.text() + "' changes along the span, but a constant belongs here", "");
  }

  @Override
  protected Expr derivative(Leibniz derivative) {
    if (!derivative.variable().equals(scope.variable.name())) {
      throw new SyntaxException(
          derivative.at(),
          "this is a derivative by "
              + derivative.variable()
              + ", but the span's variable is "
              + scope.variable,
          "Use one variable throughout; 'variable' under 'span' sets it.");
    }
    return super.derivative(derivative);
  }

  /**
   * A fraction that grows too long to be kept exact, as in daily interest, goes on as a decimal.
   */
  @Override
  protected Expr power(Expr base, Expr exponent) {
    if (base instanceof Num number && exponent instanceof Num times && !number.isInteger()) {
      double digits =
          Math.abs(times.value().doubleValue()) * number.value().denominator().bitLength();
      double excess = number.value().subtract(Rational.ONE).doubleValue();
      double value = Math.exp(times.value().doubleValue() * Math.log1p(excess));
      if (digits > LONGEST_EXACT_BITS && value > 1e-100 && value < 1e100) {
        return num(Rational.ofDecimal(value));
      }
    }
    return super.power(base, exponent);
  }

  @Override
  protected Expr quantity(Quantity quantity) {
    if (!Units.isUnit(quantity.unit())) {
      String first = quantity.unit().split("[^\\p{L}\\d_]", 2)[0];
      if (!Units.isUnit(first)
          && (scope.declared.claims(first) || isFunction(first) || constant(first).isPresent())) {
        throw new SyntaxException(
            quantity.unitAt(),
            "'" + first + "' is not a unit",
            "To multiply, write " + quantity.digits() + "*" + quantity.unit() + ".");
      }
    }
    Unit unit = Units.of(quantity);
    if (Double.isInfinite(quantity.value().doubleValue()) && !unit.dimension().isNone()) {
      throw new SyntaxException(
          quantity.at(), "this is not a finite real number", "Values must stay below about 1e308.");
    }
    scope.ambiguities.consider(
        formula.source(), quantity, scope.declared::claims, () -> standsAlone(quantity));
    return scope.literal(quantity.value(), quantity.digits(), unit);
  }

  /** Whether a quantity is the whole formula, or a whole side of a condition. */
  private boolean standsAlone(Quantity quantity) {
    Syntax whole = formula.syntax();
    return quantity == whole
        || whole.descendants().stream()
            .filter(part -> part instanceof Logic && !(isEquation && part == whole))
            .anyMatch(relation -> relation.parts().contains(quantity));
  }

  @Override
  protected Expr apply(Apply call) {
    if (isReading(scope.declared, call)) {
      if (call.parts().size() != 1) {
        throw new SyntaxException(
            call.at(),
            "'" + call.name() + "' is read at one point",
            "Write " + call.name() + "(0), for example.");
      }
      Syntax point = call.parts().get(0);
      boolean here =
          along && point instanceof Name name && name.text().equals(scope.variable.name());
      if (scope.declared.is(call.name(), Kind.MEASURED)
          && (scope.declared.tables.along(call.name()).isPresent()
              || !(here || scope.declared.histories.containsKey(call.name())))) {
        return scope.lookup(call.name(), value(point));
      }
      String stem = Declarations.stem(call.name());
      if (scope.declared.tables.along(stem).isPresent()) {
        throw new SyntaxException(
            call.at(), "'" + stem + "' is a table, so it has no derivative to read at a point", "");
      }
      Expr meaning = scope.meaning(call.name(), call.at());
      refuseImpulses(meaning, call.name(), call.at(), takesImpulses && here);
      if (!scope.varies(meaning)
          && !scope.isSwitched(meaning)
          && scope.declared.is(call.name(), Kind.PARAMETER)
          && !here) {
        throw new SyntaxException(
            call.at(),
            "'" + call.name() + "' is a constant, not a function",
            "To multiply, write " + call.name() + "*(...).");
      }
      return here ? meaning : atPoint(call, meaning);
    }
    if (Impulses.isImpulse(scope.declared, call)) {
      if (!takesImpulses) {
        throw new SyntaxException(
            call.at(), "an impulse has no value to use here", "An impulse belongs in an equation.");
      }
      return scope.impulses.read(
          call, call.parts().stream().map(this::value).toList(), formula.source());
    }
    if (call.name().equals("integrate") || call.name().equals("rootsum")) {
      throw new SyntaxException(
          call.at(),
          call.name() + " cannot be used in a model",
          "A question can ask for integral(f).");
    }
    String stem = Declarations.stem(call.name());
    if (scope.declared.kind(stem).isEmpty() && !isFunction(stem)) {
      if (stem.contains("[") || scope.declared.claims(stem)) {
        throw UnknownName.fault(stem, call.at(), scope.declared.names());
      }
      if (stem.equals("sum") || stem.equals("product")) {
        throw new SyntaxException(
            call.at(), stem + " needs a range", "Write it as " + stem + "(x[i], i = 1..n).");
      }
    }
    return super.apply(call);
  }

  /**
   * Whether a call reads a declared name at a point; {@code gamma(x)} beside a parameter gamma does
   * not.
   */
  static boolean isReading(Declarations declared, Apply call) {
    Kind kind = declared.kind(Declarations.stem(call.name())).orElse(Kind.QUESTION);
    boolean builtIn = Lowering.functionNames().contains(call.name());
    return switch (kind) {
      case UNKNOWN -> !builtIn || call.parts().size() == 1;
      case DEFINITION, MEASURED, PARAMETER ->
          !builtIn && (call.parts().size() == 1 || !isFunction(call.name()));
      default -> false;
    };
  }

  /** The value of a name at some point other than the present one. */
  Expr atPoint(Apply call, Expr meaning) {
    Expr past = PastReader.valueAt(scope, call.name(), call.at(), value(call.parts().get(0)));
    if (!along && scope.varies(past)) {
      throw new SyntaxException(
          call.at(),
          "'" + call.name() + "' changes along the span, but a constant belongs here",
          "To multiply, write " + call.name() + "*(...).");
    }
    scope
        .delays
        .keySet()
        .forEach(symbol -> scope.delayPlaces.putIfAbsent(symbol, formula.source()));
    return past;
  }

  /** Reads a part in which names that change may, or may not, stand bare. */
  final Expr within(boolean alongThere, Supplier<Expr> part) {
    boolean outer = along;
    along = alongThere;
    Expr result = part.get();
    along = outer;
    return result;
  }
}
