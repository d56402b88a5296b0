package org.odekit.model.internal.index;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.units.Unit;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * The exact values of the constants that indices, bounds and their conditions use. A base unit is a
 * positive symbol here, so {@code length/dx} is a number and {@code length} is not.
 */
final class IndexConstants extends Lowering {
  private static final int LARGEST_INDEX = 999_999_999;
  private static final int LONGEST_CHAIN = 100;

  /** The names whose values are built into the model. */
  final Set<String> consulted = new HashSet<>();

  private final Function<String, Optional<ElementSource>> formulas;
  private final Set<String> variedFamilies;
  private final Map<String, Expr> values = new HashMap<>();

  /** For each name that is no constant, the name that makes it so. */
  private final Map<String, String> culprits = new HashMap<>();

  private final Set<String> inProgress = new HashSet<>();

  IndexConstants(Function<String, Optional<ElementSource>> formulas, Set<String> varied) {
    this.formulas = formulas;
    this.variedFamilies = varied.stream().map(DraftParser::familyOf).collect(Collectors.toSet());
  }

  /** The value of an index or a bound, in which indices are already numbers. */
  int whole(Syntax formula, Predicate<String> declared) {
    culprit(formula)
        .ifPresent(
            name -> {
              throw notConstant(formula, name, declared.test(DraftParser.familyOf(name)));
            });
    Expr exact = value(formula);
    double value = RealValue.of(exact, unit -> Double.NaN);
    String text = Print.plain(formula);
    if (!(Math.abs(value - Math.rint(value)) < 1e-9)) {
      throw new SyntaxException(
          formula.at(),
          "an index must be a whole number, but "
              + text
              + (Double.isNaN(value) ? " is no plain number" : " is " + Digits.of(value)),
          Double.isNaN(value) ? "" : "Write round(" + text + ") or floor(" + text + ").");
    }
    if (Math.abs(value) > LARGEST_INDEX) {
      throw new SyntaxException(formula.at(), "this index is past the limit of 999,999,999", "");
    }
    return (int) Math.rint(value);
  }

  /** Whether a condition holds, if constants alone decide it. */
  Optional<Boolean> truth(Syntax condition) {
    if (culprit(condition).isPresent()) {
      return Optional.empty();
    }
    Expr truth = condition(condition);
    return truth == TRUE || truth == FALSE ? Optional.of(truth == TRUE) : Optional.empty();
  }

  private SyntaxException notConstant(Syntax formula, String name, boolean declared) {
    if (variedFamilies.contains(DraftParser.familyOf(name))) {
      return new SyntaxException(
          formula.at(),
          "'"
              + name
              + "' decides which elements there are, so a sweep, a fit, find or an event cannot vary it",
          "Run the file once for each value, with --set '" + name + "=...'.");
    }
    return declared
        ? new SyntaxException(
            formula.at(),
            "an index must be a formula of constant parameters, but '" + name + "' is not one",
            "")
        : new SyntaxException(
            formula.at(),
            "unknown name '" + name + "' in an index",
            "Give it under 'parameters', or end the formula with a range, as in 'for "
                + name
                + " = 1..10'.");
  }

  /** The first name in a formula that has no constant value. */
  private Optional<String> culprit(Syntax formula) {
    if (formula instanceof Name name) {
      return culprit(name.text());
    } else if (formula instanceof Leibniz derivative) {
      return Optional.of(derivative.unknown());
    } else if (formula instanceof Apply call && !isFunction(call.name())) {
      return Optional.of(call.name());
    }
    for (Syntax part : formula.parts()) {
      Optional<String> found = culprit(part);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<String> culprit(String name) {
    if (values.containsKey(name) || culprits.containsKey(name)) {
      return Optional.ofNullable(culprits.get(name));
    }
    if (variedFamilies.contains(DraftParser.familyOf(name))
        || inProgress.size() > LONGEST_CHAIN
        || !inProgress.add(name)) {
      return Optional.of(name);
    }
    Optional<ElementSource> formula = formulas.apply(name);
    Optional<String> found =
        formula.isPresent()
            ? culprit(formula.get().syntax())
            : constant(name).isPresent() ? Optional.empty() : Optional.of(name);
    inProgress.remove(name);
    formula.ifPresent(
        source -> {
          if (found.isPresent()) {
            culprits.put(name, found.get());
          } else {
            values.put(name, source.reading(() -> value(source.syntax())));
            consulted.add(name);
          }
        });
    return found;
  }

  @Override
  protected Expr name(Name name) {
    Expr value = values.get(name.text());
    return value != null ? value : constant(name.text()).orElseThrow();
  }

  @Override
  protected Expr quantity(Quantity quantity) {
    Unit unit = Units.of(quantity);
    List<Expr> factors = new ArrayList<>(List.of(unit.toSi(quantity.value())));
    unit.dimension().powers().forEach((base, power) -> factors.add(pow(Sym.positive(base), power)));
    return mul(factors);
  }
}
