package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;

import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/**
 * Reads a formula as it was at an earlier time. Definitions are written out there, so that only
 * unknowns, measured inputs and the parameters that events set are left to be looked up.
 */
final class PastReader extends FormulaReader {
  /** Stands for the span's start, before which a name's history holds. */
  static final Sym START = Sym.real("#span start");

  static final int MOST_PAST_VALUES = 2000;

  private final Expr time;

  private PastReader(Scope scope, Parsed formula, Expr time) {
    super(scope, formula, true);
    this.time = time;
  }

  /** A declared name, which may have primes, at a time; the offset is for faults. */
  static Expr valueAt(Scope scope, String name, int at, Expr time) {
    Expr now = scope.meaning(name, at);
    Parsed history = scope.declared.histories.get(name);
    Expr since = lookedUp(scope, name, at, now, time);
    if (history == null) {
      return since;
    }
    scope.readsHistory = true;
    Expr before = FormulaReader.along(scope, history).substitute(scope.variable, time);
    return ifElse(call(Fn.LT, time, START), before, since);
  }

  private static Expr lookedUp(Scope scope, String name, int at, Expr now, Expr time) {
    Source along = scope.declared.tables.along(name).orElse(null);
    if (along != null) {
      return scope.lookup(name, valueAt(scope, along.text(), at, time));
    }
    Parsed definition = scope.declared.formulas.get(name);
    boolean recalled =
        now.any(node -> node instanceof Sym s && (scope.isUnknown(s) || scope.isMeasured(s)));
    if (!recalled && !scope.isSwitched(now) && scope.declared.histories.isEmpty()) {
      return now.substitute(scope.variable, time);
    }
    if (definition != null && !now.equals(Sym.real(name))) {
      Expr then =
          definition
              .source()
              .reading(() -> new PastReader(scope, definition, time).value(definition.syntax()));
      return scope
          .inputs
          .symbol(name)
          .map(offset -> add(then, past(scope, offset, at, time)))
          .orElse(then);
    }
    if (!recalled && !scope.isSwitched(now)) {
      return now.substitute(scope.variable, time);
    }
    if (!(now instanceof Sym source)) {
      throw new SyntaxException(
          at,
          "the derivative of a definition cannot be read in the past",
          "Write it out in the unknowns.");
    }
    return past(scope, source, at, time);
  }

  private static Sym past(Scope scope, Sym source, int at, Expr time) {
    Sym symbol = Sym.real(source.name() + "(" + Print.plain(Layout.DECIMAL.of(time)) + ")");
    if (!scope.delays.containsKey(symbol)) {
      if (scope.delays.size() == MOST_PAST_VALUES) {
        throw new SyntaxException(
            at, "this is past the limit of 2,000 values read in the past", "");
      }
      scope.delays.put(symbol, new Problem.Delay(symbol, source, scope.keep(time)));
    }
    return symbol;
  }

  @Override
  protected Expr name(Name name) {
    return scope.declared.kind(Declarations.stem(name.text())).isEmpty()
        ? super.name(name)
        : valueAt(scope, name.text(), name.at(), time);
  }

  @Override
  protected Expr apply(Apply call) {
    return isReading(scope.declared, call)
            && call.parts().size() == 1
            && scope.declared.tables.along(call.name()).isEmpty()
        ? atPoint(call, scope.meaning(call.name(), call.at()))
        : super.apply(call);
  }
}
