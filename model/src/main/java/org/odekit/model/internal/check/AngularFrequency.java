package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.PI;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.units.Dimension;
import org.odekit.model.internal.units.Units;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Product;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;
import org.odekit.symbolic.internal.syntax.Syntax.Sum;

/**
 * Refuses a frequency in hertz where an angular one belongs. Both are 1/s, so the dimensions agree,
 * and the answer would be that of a frequency 2 pi times too low.
 */
final class AngularFrequency {

  private final Declarations declared;
  private final Formulas formulas;
  private final Map<String, Boolean> inHertz = new HashMap<>();
  private final Map<String, Boolean> withPi = new HashMap<>();

  private AngularFrequency(Declarations declared, Formulas formulas) {
    this.declared = declared;
    this.formulas = formulas;
  }

  /** Checks the last argument of each gain and phase in a question. */
  static void check(Declarations declared, Formulas formulas, Parsed question) {
    for (Syntax part : question.syntax().descendants()) {
      if (part instanceof Apply call
          && isResponse(declared, call)
          && new AngularFrequency(declared, formulas).countsCycles(call.parts().get(2))) {
        Syntax w = call.parts().get(2);
        String text = Print.plain(w);
        throw question.fault(
            w,
            call.name() + " takes an angular frequency, but " + text + " is in hertz",
            "Write 2*pi*"
                + (w instanceof Sum ? "(" + text + ")" : text)
                + ", or give the frequency in rad/s.");
      }
    }
  }

  /**
   * The parameter that a question finds from a gain or a phase. The answer keeps that one's unit,
   * as another of the same dimension might mistake hertz for rad/s.
   */
  static Optional<String> tuned(Declarations declared, Parsed question) {
    return question.syntax() instanceof Apply call
            && call.name().equals(ProbeKind.FIND.word)
            && call.parts().get(0) instanceof Name parameter
            && call.descendants().stream()
                .anyMatch(part -> part instanceof Apply inner && isResponse(declared, inner))
        ? Optional.of(parameter.text())
        : Optional.empty();
  }

  private static boolean isResponse(Declarations declared, Apply call) {
    return ProbeReader.isQuestion(declared, call)
        && ProbeKind.named(call.name()).orElseThrow().subject == ProbeKind.Subject.OUTPUT;
  }

  private boolean countsCycles(Syntax value) {
    if (value instanceof Quantity quantity) {
      return isHertz(quantity.unit());
    }
    if (value instanceof Name name) {
      return isNamedInHertz(name.text());
    }
    if (value instanceof Quotient quotient) {
      return countsCycles(quotient.numerator()) && !countsCycles(quotient.denominator());
    }
    if (value instanceof Apply call && call.name().equals(ProbeKind.FIND.word)) {
      return countsCycles(call.parts().get(0));
    }
    boolean converted = value instanceof Product && value.parts().stream().anyMatch(this::holdsPi);
    return !converted && value.parts().stream().anyMatch(this::countsCycles);
  }

  private boolean isNamedInHertz(String name) {
    if (inHertz.putIfAbsent(name, false) == null) {
      Optional<Formulas.Asked> asked =
          formulas.questions().stream().filter(each -> each.name().equals(name)).findFirst();
      Optional<Parsed> formula =
          asked
              .map(Formulas.Asked::formula)
              .or(() -> Optional.ofNullable(declared.formulas.get(name)));
      inHertz.put(
          name,
          asked
              .flatMap(Formulas.Asked::unit)
              .map(unit -> isHertz(unit.text()))
              .orElseGet(() -> formula.filter(each -> countsCycles(each.syntax())).isPresent()));
    }
    return inHertz.getOrDefault(name, false);
  }

  private static boolean isHertz(String unit) {
    return Units.parse(unit).dimension().times(Dimension.TIME).isNone()
        && Units.names(unit).stream()
            .anyMatch(name -> name.endsWith("Hz") || name.endsWith("hertz"));
  }

  /** Whether a factor holds pi, by its name or as the digits of it or of its double. */
  private boolean holdsPi(Syntax factor) {
    if (factor instanceof Numeral number) {
      double value = number.value().doubleValue();
      return Math.abs(value / Math.PI - 1) < 1e-3 || Math.abs(value / Math.PI - 2) < 2e-3;
    }
    if (factor instanceof Name name) {
      Parsed formula = declared.formulas.get(name.text());
      if (!withPi.containsKey(name.text())) {
        withPi.put(
            name.text(),
            formula == null
                ? Lowering.constant(name.text()).filter(PI::equals).isPresent()
                : holdsPi(formula.syntax()));
      }
      return withPi.getOrDefault(name.text(), false);
    }
    return factor instanceof Product && factor.parts().stream().anyMatch(this::holdsPi);
  }
}
