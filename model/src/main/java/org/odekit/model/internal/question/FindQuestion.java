package org.odekit.model.internal.question;

import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.odekit.model.internal.exact.Form;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.question.find.NearestRoot;
import org.odekit.model.internal.question.find.ResidualTrials;
import org.odekit.model.internal.question.formula.AnswerFormulas;
import org.odekit.model.internal.question.formula.FormInverter;
import org.odekit.model.internal.question.formula.GuardedFormula;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.search.Root;

/**
 * {@code find}: the value of a parameter, nearest to its own, that makes a residual zero. A sweep
 * that has no formula for it searches with {@link MonotoneRootSearch}, many cases at a time.
 */
record FindQuestion(Probe probe) implements QuestionType {
  private Sym parameter() {
    return (Sym) probe.subject();
  }

  @Override
  public Reading read(SolvedCase solved) {
    double[] ends =
        probe.points().isEmpty()
            ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
            : probe.points().stream().mapToDouble(solved.constants()::evaluate).sorted().toArray();
    if (Double.isNaN(ends[1])) {
      return Reading.none("the range asked for has no real ends");
    }
    ResidualTrials trials = new ResidualTrials(solved, parameter(), probe.residual().orElseThrow());
    OptionalDouble root =
        new NearestRoot(trials::at, solved.values().get(parameter()), ends[0], ends[1]).find();
    if (root.isPresent()) {
      return formula(solved, root.getAsDouble()).orElse(Reading.of(root.getAsDouble()));
    }
    ShownUnit unit = solved.problem().unit(parameter());
    String range =
        probe.points().isEmpty() ? "" : " from " + unit.show(ends[0]) + " to " + unit.show(ends[1]);
    return Reading.none(
        "no value of " + parameter().name() + range + " was found that makes the equation true");
  }

  private Optional<Reading> formula(SolvedCase solved, double root) {
    Values there = solved.values().with(parameter(), root);
    if (!(there.signed(parameter()) instanceof Sym unknown)) {
      return Optional.empty();
    }
    return solved
        .asker()
        .formulas(there, probe.residual().orElseThrow())
        .filter(found -> found.applies(there))
        .map(found -> found.entries().get(0).value())
        .flatMap(
            f -> Budget.ifDefined(() -> there.signed(there.inTermsOf(List.of(parameter()), f))))
        .flatMap(
            f ->
                solved
                    .formulas()
                    .rootNear(f, unknown, root, SolvedCase.SAME * Math.abs(root), solved.values()));
  }

  /**
   * The only root of a residual that is a formula. It is the nearest root of all if no other regime
   * lies nearer to the parameter's own value.
   */
  @Override
  public Optional<GuardedFormula> invert(FormInverter form, List<Expr> arguments) {
    Sym parameter = parameter();
    List<Sym> varied = List.of(parameter);
    Values own = form.values().with(parameter, form.values().get(parameter));
    AnswerFormulas inner = form.deriver().apply(own, probe.residual().orElseThrow()).orElse(null);
    if (inner == null || !(own.signed(parameter) instanceof Sym unknown)) {
      return Optional.empty();
    }
    List<Expr> relations = inner.regime().stream().map(r -> own.inTermsOf(varied, r)).toList();
    Expr residual = own.inTermsOf(varied, inner.entries().get(0).value());
    List<Root> roots = form.formulas().allRoots(own.signed(residual), unknown).orElse(List.of());
    if (roots.size() != 1
        || relations.stream().anyMatch(r -> r.has(parameter) && !Form.isSign(r) && !r.is(Fn.NE))) {
      return Optional.empty();
    }
    form.regime().accept(inner.regime());
    form.regime().accept(own.signs(residual));
    Expr root = roots.get(0).value();
    List<Expr> needs = new ArrayList<>(roots.get(0).conditions());
    Stream.concat(relations.stream(), Stream.of(inner.guard(), inner.entries().get(0).exists()))
        .map(need -> Symbols.replace(own.inTermsOf(varied, need), Map.of(parameter, root)))
        .forEach(needs::add);
    boolean linear =
        Derivative.of(own.signed(residual), unknown).freeOf(unknown) && inner.guard().equals(TRUE);
    if (!linear && !form.prepared().keepsSign(parameter)) {
      needs.add(call(Fn.LT, abs(sub(root, unknown)), abs(unknown)));
    }
    if (arguments.size() > 1) {
      needs.add(call(Fn.LT, mul(sub(root, arguments.get(1)), sub(root, arguments.get(2))), ZERO));
    }
    return Optional.of(new GuardedFormula(root, TRUE, RelationParts.all(needs)));
  }
}
