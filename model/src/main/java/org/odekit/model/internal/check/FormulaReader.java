package org.odekit.model.internal.check;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Gives a model's names their meaning inside one formula. */
class FormulaReader extends Lowering {
  final Scope scope;

  /** Whether names that change along the span may stand bare at this point of the formula. */
  boolean along;

  private final Syntax whole;

  FormulaReader(Scope scope, Parsed formula, boolean along) {
    this.scope = scope;
    this.whole = formula.syntax();
    this.along = along;
  }

  /** A value that may change along the span. */
  static Expr along(Scope scope, Parsed formula) {
    return formula
        .source()
        .reading(() -> new FormulaReader(scope, formula, true).value(formula.syntax()));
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

  @Override
  protected Expr name(Name name) {
    String stem = Declarations.stem(name.text());
    if (scope.declared.kind(stem).isEmpty()) {
      return constant(name.text()).orElseThrow(() -> unknownName(stem, name.at()));
    }
    Expr meaning = scope.meaning(name.text(), name.at());
    if (!along && scope.varies(meaning)) {
      throw notConstant(name);
    }
    return meaning;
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

  @Override
  protected Expr quantity(Quantity quantity) {
    List<String> parts = Units.names(quantity.unit());
    boolean allDeclared =
        !parts.isEmpty()
            && scope.declared.names().containsAll(parts)
            && !quantity.unit().startsWith("1");
    String times = quantity.digits() + "*" + quantity.unit();
    Unit unit;
    try {
      unit = Units.parse(quantity.unit());
    } catch (SyntaxException fault) {
      throw new SyntaxException(
          quantity.unitAt() + fault.at(),
          fault.getMessage(),
          parts.stream().anyMatch(scope.declared.names()::contains)
              ? "To multiply, write " + (allDeclared ? times : "* with a space before it") + "."
              : fault.hint());
    }
    if (allDeclared && !quantity.bracketed() && quantity != whole) {
      throw new SyntaxException(
          quantity.unitAt(),
          "'"
              + quantity.unit()
              + "' is ambiguous here: it is a unit, and also a name in this model",
          "Write "
              + quantity.digits()
              + " ["
              + quantity.unit()
              + "] for the unit, or "
              + times
              + " to multiply.");
    }
    return scope.literal(quantity.value(), quantity.digits(), unit);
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
      Expr meaning = scope.meaning(call.name(), call.at());
      Syntax point = call.parts().get(0);
      boolean here =
          along && point instanceof Name name && name.text().equals(scope.variable.name());
      if (!scope.varies(meaning) && scope.declared.is(call.name(), Kind.PARAMETER) && !here) {
        throw new SyntaxException(
            call.at(),
            "'" + call.name() + "' is a constant, not a function",
            "To multiply, write " + call.name() + "*(...).");
      }
      return here ? meaning : atPoint(call, meaning);
    }
    if (call.name().equals("integrate") || call.name().equals("rootsum")) {
      throw new SyntaxException(
          call.at(),
          call.name() + " cannot be used in a model",
          "A question can ask for integral(f).");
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
      case DEFINITION, MEASURED, PARAMETER -> !builtIn;
      default -> false;
    };
  }

  /** The value of a name at some point other than the present one. */
  Expr atPoint(Apply call, Expr meaning) {
    if (meaning.symbols().stream()
        .anyMatch(symbol -> scope.isUnknown(symbol) || scope.isMeasured(symbol))) {
      throw new SyntaxException(
          call.at(),
          "'" + call.name() + "' can be used here only at the present " + scope.variable,
          "To multiply, write " + call.name() + "*(...). Delay equations are not supported.");
    }
    return meaning.substitute(scope.variable, value(call.parts().get(0)));
  }

  /** Reads a part in which names that change may, or may not, stand bare. */
  final Expr within(boolean alongThere, Supplier<Expr> part) {
    boolean outer = along;
    along = alongThere;
    Expr result = part.get();
    along = outer;
    return result;
  }

  private SyntaxException unknownName(String name, int at) {
    Set<String> known = scope.declared.names();
    for (int split = 1; split < Math.min(name.length(), 200); split++) {
      if (known.contains(name.substring(0, split)) && known.contains(name.substring(split))) {
        return new SyntaxException(
            at,
            "unknown name '" + name + "'",
            "It is read as one name. Did you mean "
                + name.substring(0, split)
                + "*"
                + name.substring(split)
                + "?");
      }
    }
    String otherwise =
        Lowering.functionNames().contains(name)
            ? "For the function, write " + name + "(...); otherwise give it under 'parameters'."
            : name.equals("x") || name.equals("t")
                ? "Give it under 'parameters', or make it the 'variable' under 'span'."
                : "Give it a value under 'parameters'.";
    return new SyntaxException(
        at,
        "unknown name '" + name + "'",
        Spelling.nearest(name, known)
            .map(near -> "Did you mean '" + near + "'?")
            .orElse(otherwise));
  }
}
