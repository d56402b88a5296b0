package org.odekit.model.internal.fit;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.fit.ParameterRange;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** Where the search for each estimated parameter starts and may go. */
final class SearchRanges {
  private SearchRanges() {}

  /** Of one that starts at zero, a lag may be as long as the span, and another is about 1 unit. */
  static List<ParameterRange> of(Problem problem, FitPlan plan, Values own) {
    double span = own.evaluate(problem.to()) - own.evaluate(problem.from());
    return plan.parameters().stream()
        .map(
            each -> {
              Sym symbol = each.symbol();
              boolean isLag = own.get(symbol) == 0 && span > 0 && isLag(symbol, problem, plan, own);
              double size = isLag ? span : problem.unit(symbol).scale();
              return new ParameterRange(own.get(symbol), size, each.low(), each.high());
            })
        .toList();
  }

  /** Whether it times an event, or is added to the variable or compared with it. */
  private static boolean isLag(Sym parameter, Problem problem, FitPlan plan, Values own) {
    Predicate<Expr> follows = part -> own.inTermsOf(List.of(parameter), part).has(parameter);
    Predicate<Expr> isTime = part -> part.symbols().equals(Set.of(problem.variable()));
    Predicate<Expr> shiftsTime =
        part ->
            (part instanceof Add || (part instanceof Call call && call.fn().isRelation()))
                && part.args().stream().anyMatch(isTime)
                && part.args().stream().anyMatch(follows);
    return problem.events().stream()
            .filter(event -> event.trigger() != Problem.Trigger.WHEN)
            .flatMap(
                event -> Stream.concat(Stream.of(event.formula()), event.timing().from.stream()))
            .anyMatch(follows)
        || Stream.of(
                problem.equations().stream(),
                problem.events().stream().map(Problem.Event::formula),
                problem.delays().stream().map(Problem.Delay::at),
                plan.series().stream().map(FitPlan.Series::formula))
            .flatMap(formulas -> formulas)
            .anyMatch(formula -> formula.any(shiftsTime));
  }
}
