package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.ifElse;
import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.units.Unit;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** The ends of the span; a predefined model supplies an end if the file does not. */
final class Span {
  private static final double[] ROUND = {1, 1.5, 2, 3, 4, 5, 6, 8, 10};

  /** The default span of a model that has no time scale, such as a fall without drag. */
  private static final double UNITS_WITHOUT_A_SCALE = 10;

  final Expr from;

  private final Expansion model;
  private final Scope scope;
  private final List<Problem.Input> inputs;
  private final @Nullable Expr statedEnd;

  Span(Expansion model, Scope scope, Formulas formulas) {
    this.model = model;
    this.scope = scope;
    this.inputs = scope.declared.tables.inputs();
    Draft draft = model.draft();
    this.from = draft.from == null ? ZERO : scope.point(read(draft.from, scope, formulas));
    this.statedEnd = draft.to == null ? null : scope.point(read(draft.to, scope, formulas));
    if (draft.to == null && model.template().isEmpty()) {
      throw draft
          .equations
          .get(0)
          .fault(
              "the equations have no span to be solved over", "Add one, as in 'span: {to: 10}'.");
    }
  }

  private static Expr read(Source source, Scope scope, Formulas formulas) {
    Parsed end = scope.declared.parsePoint(source);
    formulas.span().add(end);
    Expr value = FormulaReader.constantAsWritten(scope, end);
    if (isInfinite(value)) {
      throw source.fault("the span must be finite", "limit(...) gives a value at infinity.");
    }
    scope.finite(value, source, "this end of the span");
    return value;
  }

  /** A formula with the variable and the measured inputs taken at a point. */
  Expr at(Expr formula, Expr point) {
    Map<Sym, Expr> there = new HashMap<>(Map.of(scope.variable, point));
    inputs.forEach(input -> there.put(input.symbol(), input.table().at(scope.numbers(point))));
    try {
      return formula.substitute(there);
    } catch (UndefinedException undefined) {
      throw new SyntaxException(0, "this has no value at its point: " + undefined.getMessage(), "");
    }
  }

  /** A formula from a predefined model's template. */
  Expr implied(String text) {
    Parsed formula = scope.declared.parse(model.draft().origin.implying(text));
    return scope.numbers(FormulaReader.betweenImpulses(scope, formula));
  }

  /**
   * The end of the span. A default one is a round number that covers the model's own time scale and
   * the times asked about, and it stretches for a case of a sweep that is slower.
   */
  Expr end(Unit unit, Collection<Query> questions) {
    if (statedEnd != null) {
      if (!(scope.value(statedEnd) > scope.value(from))) {
        throw Objects.requireNonNull(model.draft().to)
            .fault(
                "the span must end after it starts",
                "'to' must be greater than 'from', which is 0 unless given.");
      }
      return statedEnd;
    }
    double start = scope.value(from);
    double asked =
        questions.stream()
            .flatMap(Span::points)
            .mapToDouble(scope::value)
            .filter(Double::isFinite)
            .max()
            .orElse(start);
    OptionalDouble measured =
        inputs.stream()
            .map(input -> input.table().knots())
            .filter(knots -> !knots.repeats())
            .mapToDouble(TableKnots::last)
            .min();
    if (measured.isPresent() && measured.getAsDouble() > start) {
      return num(Rational.ofDecimal(Math.max(asked, measured.getAsDouble())));
    }
    Expr scale = ZERO;
    List<Template.Scale> scales = model.template().orElseThrow().scales();
    for (int i = scales.size() - 1; i >= 0; i--) {
      Expr rest = scale;
      Template.Scale offer = scales.get(i);
      scale =
          attempt(() -> at(ifElse(implied(offer.guard()), implied(offer.formula()), rest), from))
              .orElse(rest);
    }
    double own = scope.value(scale);
    double length =
        Math.max(
                asked - start,
                Double.isFinite(own) && own > 0
                    ? own
                    : UNITS_WITHOUT_A_SCALE * unit.shown().scale())
            / unit.shown().scale();
    Expr round = mul(Rational.ofDecimal(roundUp(length)), unit.scale());
    return add(from, Double.isFinite(own) ? call(Fn.MAX, round, scale) : round);
  }

  private static Optional<Expr> attempt(Supplier<Expr> work) {
    try {
      return Optional.of(work.get());
    } catch (SyntaxException undefinedAtTheStart) {
      return Optional.empty();
    }
  }

  private static Stream<Expr> points(Query query) {
    return query.probes().stream()
        .flatMap(
            probe ->
                probe.residual().isPresent()
                    ? points(probe.residual().get())
                    : probe.kind() == ProbeKind.EIGENVALUE
                            || probe.kind().subject == ProbeKind.Subject.OUTPUT
                        ? Stream.of()
                        : probe.points().stream().skip(Math.max(0, probe.points().size() - 1)));
  }

  private static double roundUp(double length) {
    int decade = (int) Math.floor(Math.log10(length));
    return DoubleStream.of(ROUND)
        .map(round -> Double.parseDouble(round + "e" + decade))
        .filter(round -> round >= length)
        .findFirst()
        .orElse(length);
  }
}
