package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Objects;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.syntax.Spelling;

/** Checks a model's histories, and the times at which it reads the past. */
final class Delays {
  private Delays() {}

  /** Makes sure that each history is a formula of the time, with its name's dimension. */
  static void checkHistories(Draft draft, Scope scope, Formulas formulas) {
    for (Draft.Entry entry : draft.histories) {
      String name = entry.name().text();
      Kind kind = scope.declared.kind(Declarations.stem(name)).orElse(Kind.QUESTION);
      if (kind == Kind.QUESTION || kind == Kind.VARIABLE) {
        throw entry
            .name()
            .fault(
                "'" + name + "' is not an unknown or a definition",
                Spelling.hint(name, scope.declared.names()));
      }
      Parsed history = Objects.requireNonNull(scope.declared.histories.get(name));
      if (FormulaReader.along(scope, history).symbols().stream()
          .anyMatch(s -> scope.isUnknown(s) || scope.isMeasured(s))) {
        throw entry
            .value()
            .fault("a history is a formula of " + scope.variable + " and the parameters", "");
      }
      formulas.assigned().add(new Formulas.Assigned(name, history));
    }
  }

  /** The past values that the model reads, once its span and its equations are known. */
  static List<Problem.Delay> of(
      Scope scope, Equations system, Expr from, Expr to, List<String> warnings, Draft draft) {
    if (!draft.histories.isEmpty()) {
      scope.parameters.add(new Problem.Parameter(PastReader.START, from));
      scope.values.put(PastReader.START, scope.value(from));
    }
    for (Problem.Delay delay : scope.delays.values()) {
      Source place = Objects.requireNonNull(scope.delayPlaces.get(delay.symbol()));
      if (scope.isUnknown(delay.of()) && delay.of().order() > 0 && !system.isState(delay.of())) {
        throw place.fault(
            delay.symbol() + " reads a highest derivative in the past, which odekit cannot do",
            "Read " + delay.of().stem() + " or a lower derivative instead.");
      }
      for (Expr end : List.of(from, to)) {
        double lead = scope.value(sub(delay.at().substitute(scope.variable, end), end));
        if (lead > 1e-12 * (Math.abs(scope.value(from)) + Math.abs(scope.value(to)))) {
          throw place.fault(
              delay.symbol() + " reads the future",
              "A delay is subtracted, as in "
                  + delay.of()
                  + "("
                  + scope.variable
                  + " - 1). To multiply, write "
                  + delay.of()
                  + "*(...).");
        }
      }
    }
    if (scope.delays.isEmpty() && !draft.histories.isEmpty() && !scope.readsHistory) {
      warnings.add(
          draft.histories.get(0).name().where(0)
              + ": the history is unused: nothing is read in the past.");
    }
    return List.copyOf(scope.delays.values());
  }
}
