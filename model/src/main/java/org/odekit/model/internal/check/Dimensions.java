package org.odekit.model.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.UnitSpellings;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Power;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Checks formulas for dimensions as they were written, and infers those of the unknowns. */
final class Dimensions {
  private static final int LARGEST_DENOMINATOR = 1000;
  private static final int LONGEST_QUOTE = 60;

  private final Scope scope;
  private final UnitChoice choice;
  private final Inference inference = new Inference();
  private final Map<String, Dimension> byName = new HashMap<>();
  private final Set<Sym> inExponents = new HashSet<>();

  Dimensions(Scope scope, UnitChoice choice) {
    this.choice = choice;
    this.scope = scope;
  }

  /** The dimension of a name, as far as it is known. */
  Dimension of(String name) {
    return inference.settled(named(name));
  }

  /** Checks a formula; a fault is a {@link SyntaxException}. */
  void check(Syntax formula) {
    walk(formula);
  }

  /** Checks that a formula can have a name's dimension; {@code what} starts the complaint. */
  void require(String name, Syntax formula, String what) {
    Dimension found = walk(formula);
    if (!inference.unify(named(name), found)) {
      throw new SyntaxException(
          0,
          what + " " + describe(named(name)) + ", but this " + describe(found),
          mended(formula, named(name)).orElseGet(() -> hint(named(name), found)));
    }
  }

  /** As {@link #require(String, Syntax, String)}, with the fault at its source. */
  void require(String name, Parsed formula) {
    formula
        .source()
        .reading(
            () -> {
              require(name, formula.syntax(), name);
              return name;
            });
  }

  static boolean isBareNumber(Syntax part) {
    return (part instanceof Negation minus ? minus.operand() : part) instanceof Numeral number
        && !number.value().isZero();
  }

  /** A number that lacks its unit, or has a slip in it, as it should be written. */
  private Optional<String> mended(Syntax term, Dimension dimension) {
    Syntax part = term instanceof Negation minus ? minus.operand() : term;
    Dimension wanted = inference.settled(dimension);
    if (part instanceof Quantity quantity) {
      return UnitSpellings.slip(quantity.unit(), wanted, unit -> quantity.digits() + " " + unit);
    }
    return isBareNumber(part) && !wanted.isNone()
        ? Optional.of(
            "Once a file uses units, every dimensional number but 0 needs one, as in "
                + quote(part)
                + " "
                + choice.of(wanted, false).text()
                + ".")
        : Optional.empty();
  }

  /** Whether a name can have the dimension, which it then does. */
  boolean fits(String name, Dimension dimension) {
    return inference.unify(named(name), dimension);
  }

  /** Whether a name can have the dimension times some power of another's. */
  boolean fits(String name, Dimension dimension, String other) {
    return inference.unify(named(name), dimension.times(named(other)));
  }

  /** Whether a parameter is an exponent of something with a unit, so that it cannot vary. */
  boolean fixesUnits(Sym parameter) {
    return inExponents.contains(parameter);
  }

  String describe(Dimension dimension) {
    Dimension known = inference.settled(dimension);
    return known.isNone() ? "has no unit" : "is in " + Units.si(known).text();
  }

  private String hint(Dimension left, Dimension right) {
    Dimension a = inference.settled(left);
    Dimension b = inference.settled(right);
    if (inference.isKnownToBePlain(variable()) && a.over(b).powers().containsKey("s")) {
      return "The span has no unit; give it one, as in 'to: 3 h'.";
    }
    return a.isNone() || b.isNone()
        ? "Once a file uses units, every dimensional number but 0 needs one."
        : "The dimensions differ by "
            + Units.si(b.over(a)).text()
            + "; check the parameters' units.";
  }

  private Dimension named(String name) {
    Sym symbol = Sym.real(name);
    Dimension own = byName.computeIfAbsent(symbol.stem(), key -> inference.fresh());
    return symbol.order() == 0 ? own : own.over(variable().pow(Rational.of(symbol.order())));
  }

  private Dimension variable() {
    return named(scope.variable.name());
  }

  private Syntax variableName() {
    return new Name(scope.variable.name(), 0);
  }

  private Dimension walk(Syntax part) {
    List<Syntax> parts = part.parts();
    if (part instanceof Numeral numeral) {
      return numeral.value().isZero() ? inference.fresh() : Dimension.NONE;
    } else if (part instanceof Name name) {
      boolean declared = scope.declared.kind(Declarations.stem(name.text())).isPresent();
      return declared
          ? named(name.text())
          : name.text().equals("inf") ? inference.fresh() : Dimension.NONE;
    } else if (part instanceof Leibniz derivative) {
      return walk(derivative.primed());
    } else if (part instanceof Quantity quantity) {
      return Units.parse(quantity.unit()).dimension();
    } else if (part instanceof Product) {
      return parts.stream().map(this::walk).reduce(Dimension.NONE, Dimension::times);
    } else if (part instanceof Quotient) {
      return walk(parts.get(0)).over(walk(parts.get(1)));
    } else if (part instanceof Power power) {
      return power(power);
    } else if (part instanceof Apply call) {
      return call(call);
    } else if (part instanceof Logic logic && !logic.operator().isRelation()) {
      parts.forEach(this::walk);
      return Dimension.NONE;
    }
    return alike(parts);
  }

  private Dimension alike(List<Syntax> parts) {
    Dimension first = walk(parts.get(0));
    for (Syntax part : parts.subList(1, parts.size())) {
      match(part, first, parts.get(0));
    }
    return first;
  }

  private void match(Syntax part, Dimension wanted, Syntax other) {
    Dimension found = walk(part);
    if (!inference.unify(wanted, found)) {
      throw new SyntaxException(
          part.at(),
          "the units do not agree: "
              + quote(other)
              + " "
              + describe(wanted)
              + ", but "
              + quote(part)
              + " "
              + describe(found),
          mended(part, wanted).or(() -> mended(other, found)).orElseGet(() -> hint(wanted, found)));
    }
  }

  /** Checks that one part of a call or a power has no unit. */
  private Dimension plain(Syntax whole, Syntax part, String role) {
    Dimension found = walk(part);
    if (!inference.unify(Dimension.NONE, found)) {
      Dimension own = inference.settled(found);
      boolean inverse = own.powers().values().stream().allMatch(power -> power.signum() < 0);
      Unit unit = choice.of(inverse ? Dimension.NONE.over(own) : own, true);
      Syntax one = new Quantity("1", unit.text().replaceFirst("delta_deg.", "K"), false, 0, 0);
      Syntax scaled = inverse ? new Product(List.of(part, one), 0) : new Quotient(part, one, 0);
      String mended = Print.plain(whole.map(each -> each == part ? scaled : each));
      throw new SyntaxException(
          part.at(),
          role + " must have no unit, but " + quote(part) + " " + describe(found),
          "Take out the unit that the formula counts in, as "
              + (mended.length() > 2 * LONGEST_QUOTE
                  ? "with a factor " + Print.plain(one)
                  : "in " + mended)
              + ".");
    }
    return Dimension.NONE;
  }

  private Dimension power(Power power) {
    plain(power, power.exponent(), "an exponent");
    boolean fixed =
        power.exponent().descendants().stream()
            .noneMatch(
                part ->
                    part instanceof Apply call
                        && (ProbeReader.isQuestion(scope.declared, call)
                            || FormulaReader.isReading(scope.declared, call)));
    Parsed written = new Parsed(Source.labelled("", ""), power.exponent());
    Expr exponent =
        fixed ? new FormulaReader(scope, written, true).value(power.exponent()) : scope.variable;
    double value = scope.value(exponent);
    if (!Double.isFinite(value)) {
      return plain(power, power.base(), "the base of a power that varies");
    }
    Dimension base = walk(power.base());
    if (!inference.isKnownToBePlain(base)) {
      inExponents.addAll(exponent.symbols());
    }
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
      double numerator = Math.rint(value * denominator);
      if (Math.abs(numerator - value * denominator) < 1e-10) {
        return base.pow(Rational.ofDecimal(numerator).divide(Rational.of(denominator)));
      }
    }
    return base.pow(Rational.ofDecimal(value));
  }

  private Dimension call(Apply call) {
    List<Syntax> args = call.parts();
    if (ProbeReader.isQuestion(scope.declared, call)) {
      return question(call);
    }
    if (FormulaReader.isReading(scope.declared, call)) {
      Source along = scope.declared.tables.along(call.name()).orElse(null);
      if (along == null) {
        match(args.get(0), variable(), variableName());
      } else {
        Dimension column = scope.declared.tables.placeUnit(call.name()).dimension();
        match(args.get(0), column, new Name("the column " + along.text(), 0));
      }
      return named(call.name());
    }
    if (Impulses.isImpulse(scope.declared, call)) {
      return Dimension.NONE.over(walk(args.get(0)));
    }
    return switch (call.name()) {
      case "abs", "min", "max", "mod", "clamp", "hypot" -> alike(args);
      case "atan2" -> {
        alike(args);
        yield Dimension.NONE;
      }
      case "cbrt" -> walk(args.get(0)).pow(Rational.of(1, 3));
      case "sqrt" -> walk(args.get(0)).pow(Rational.HALF);
      case "sign", "step" -> {
        walk(args.get(0));
        yield Dimension.NONE;
      }
      case "if" -> {
        walk(args.get(0));
        yield alike(args.subList(1, 3));
      }
      default -> {
        args.forEach(arg -> plain(call, arg, "the argument of " + call.name()));
        yield Dimension.NONE;
      }
    };
  }

  private Dimension question(Apply call) {
    List<Syntax> args = call.parts();
    Dimension subject = walk(args.get(0));
    ProbeKind kind = ProbeKind.named(call.name()).orElseThrow();
    if (kind == ProbeKind.FIND) {
      walk(args.get(1));
      args.stream().skip(2).forEach(end -> match(end, subject, args.get(0)));
    } else if (kind.subject == ProbeKind.Subject.OUTPUT) {
      match(args.get(2), Dimension.NONE.over(variable()), new Name("an angular frequency", 0));
    } else if (kind.takesRange) {
      args.stream().skip(1).forEach(end -> match(end, variable(), variableName()));
    }
    return switch (kind.measure) {
      case SUBJECT -> subject;
      case TIME -> variable();
      case NUMBER -> Dimension.NONE;
      case SLOPE -> subject.over(ofVaried(args.get(1)));
      case AREA -> subject.times(variable());
    };
  }

  private Dimension ofVaried(Syntax parameter) {
    if (parameter instanceof Name name && fixesUnits(Sym.real(name.text()))) {
      throw new SyntaxException(name.at(), fixedExponent(name.text()), freeExponent(name.text()));
    }
    return walk(parameter);
  }

  static String fixedExponent(String name) {
    return "'"
        + name
        + "' is the exponent of a quantity with a unit, so other values would break the dimensions";
  }

  static String freeExponent(String name) {
    return "Divide that quantity by a reference value, as in (c/c_ref)^" + name + ".";
  }

  private static String quote(Syntax part) {
    String text = Print.plain(part);
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
