package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.number.Rational;

/**
 * The limits of a predefined model: refused now if the values break them, else kept for solving.
 */
final class Bounds {
  private Bounds() {}

  static List<Problem.Bound> of(Expansion model, Scope scope, Span span) {
    List<Problem.Bound> bounds = new ArrayList<>();
    for (Template.Limit limit : model.template().map(Template::limits).orElse(List.of())) {
      String name = limit.relation().substring(0, limit.relation().indexOf(' '));
      Draft.Entry entry = model.draft().parameters.get(name);
      if (model.folded().contains(name)) {
        continue;
      }
      Source source = entry != null ? entry.value() : Declarations.nameSource(model.draft(), name);
      Expr relation = source.reading(() -> span.implied(limit.relation()));
      OptionalDouble lowest = scope.declared.tables.lowest(name);
      if (lowest.isPresent()) {
        Expr value = num(Rational.ofDecimal(lowest.getAsDouble()));
        if (relation.substitute(scope.resolve(name, 0), value) == FALSE) {
          throw source.fault(
              limit.message() + ", but its table holds a value that breaks this", "");
        }
      } else if (isBroken(source.reading(() -> span.at(relation, span.from)), scope)) {
        throw source.fault(
            limit.message()
                + (scope.varies(relation) ? ", even at the start" : ", but it is " + source.text()),
            "");
      } else if (relation != TRUE && (entry != null || scope.varies(relation))) {
        bounds.add(new Problem.Bound(relation, limit.message()));
      }
    }
    return List.copyOf(bounds);
  }

  private static boolean isBroken(Expr relation, Scope scope) {
    if (!(relation instanceof Call call)) {
      return relation == FALSE;
    }
    double value = scope.value(call.arg());
    return value < 0 || (value == 0 && call.fn() == Fn.GT);
  }
}
