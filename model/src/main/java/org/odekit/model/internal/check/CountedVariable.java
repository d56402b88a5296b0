package org.odekit.model.internal.check;

import java.util.List;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Leibniz;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;

/**
 * Lets a variable that is named after a unit of time count in it: with {@code variable: year}, the
 * bare numbers in {@code M(1970)} and {@code year - 1970} are years.
 */
final class CountedVariable {
  private static final int LONGEST_CHAIN = 20;

  private final String variable;
  private final Declarations declared;

  CountedVariable(Declarations declared) {
    this.variable = declared.variable;
    this.declared = declared;
  }

  static boolean isPossible(Draft draft) {
    return draft.variable != null
        && Units.find(draft.variable.text())
            .filter(unit -> unit.dimension().equals(Dimension.TIME))
            .isPresent();
  }

  /** The formula with a unit on each bare number that stands for a point of the span. */
  Syntax inside(Syntax formula) {
    Syntax inner = formula.map(this::inside);
    if (inner instanceof Apply call && ProbeReader.isQuestion(declared, call)) {
      boolean hasRange =
          ProbeKind.named(call.name()).orElseThrow().subject == ProbeKind.Subject.FORMULA;
      return hasRange ? call.map(arg -> arg == call.parts().get(0) ? arg : point(arg)) : call;
    }
    boolean ofPoints =
        (inner instanceof Apply call
                && FormulaReader.isReading(declared, call)
                && declared.tables.along(call.name()).isEmpty())
            || ((inner instanceof Sum || inner instanceof Logic)
                && inner.parts().stream().anyMatch(this::isATime));
    return ofPoints ? inner.map(this::point) : inner;
  }

  /** A point of the span, or a length of it, with the unit if it has none. */
  Syntax point(Syntax value) {
    if (value instanceof Numeral number) {
      return new Quantity(number.digits(), variable, false, value.at(), value.at());
    }
    if (value instanceof Negation) {
      return value.map(this::point);
    }
    return isBare(value, 0)
        ? new Product(List.of(value, point(new Numeral("1", value.at()))), value.at())
        : value;
  }

  private boolean isATime(Syntax part) {
    if (part instanceof Negation || part instanceof Sum) {
      return part.parts().stream().anyMatch(this::isATime);
    }
    return part instanceof Apply call
        ? ProbeReader.isQuestion(declared, call)
            && ProbeKind.named(call.name()).orElseThrow().measure == ProbeKind.Measure.TIME
        : part instanceof Name name && name.text().equals(variable);
  }

  private boolean isBare(Syntax value, int chain) {
    if (value instanceof Name name) {
      Parsed formula = declared.formulas.get(name.text());
      return formula != null && chain < LONGEST_CHAIN && isBare(formula.syntax(), chain + 1);
    }
    return !(value instanceof Quantity
            || value instanceof Apply
            || value instanceof Logic
            || value instanceof Leibniz)
        && value.parts().stream().allMatch(part -> isBare(part, chain));
  }
}
