package org.odekit.model.internal.exact;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.RelationParts;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solution.Wording;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Lays closed forms over a numerical run, one for each stretch. The run says what happens and
 * roughly when; each instant is then found anew from the formulas, and the next piece starts from
 * their values there, so that nothing of the run's error is left.
 */
final class Pieces {
  private static final int MOST_PIECES = 100;

  /** A longer formula for an instant, or for a value there, gives way to its number. */
  private static final int LARGEST_CARRIED = 90;

  /** How far the run may misplace an instant, as a part of the time gone by. */
  private static final double DRIFT = 1e-3;

  /** The state at an instant, and the parameters that events have set. */
  private record Moment(
      Reading time, Map<Sym, Expr> state, Map<Sym, Expr> changed, boolean symbolic) {}

  private final ClosedForms owner;
  private final FirstOrderSystem system;
  private final Problem problem;
  private final NumericalSolution numerical;
  private final Values values;
  private final Stretches stretches;
  private final Check check;
  private final double spanEnd;
  private final List<Piece> pieces = new ArrayList<>();
  private boolean rounded;

  Pieces(ClosedForms owner, NumericalSolution numerical, double spanEnd) {
    this.spanEnd = spanEnd;
    this.owner = owner;
    this.system = owner.system();
    this.problem = system.problem();
    this.numerical = numerical;
    this.values = numerical.values();
    this.stretches = new Stretches(system, numerical);
    this.check = new Check(owner.integration(), numerical);
  }

  Attempt lay(FirstOrderSystem.Start start) {
    List<Stretches.Stretch> all = stretches.upTo(MOST_PIECES).orElse(List.of());
    if (all.isEmpty()) {
      return Attempt.failed("a formula would have more than " + MOST_PIECES + " pieces");
    }
    Map<Sym, Expr> initial = new HashMap<>();
    for (int i = 0; i < start.state().size(); i++) {
      initial.put(system.states().get(i), values.signed(start.state().get(i)));
    }
    Reading origin = Reading.of(values.signed(start.at()), values);
    Moment moment = new Moment(origin, initial, Map.of(), true);
    for (Stretches.Stretch stretch : all) {
      if (!pieces.isEmpty()) {
        Optional<Reading> time =
            instant(stretch.from(), stretch.fired(), stretch.to() - stretch.from());
        if (time.isEmpty()) {
          return Attempt.failed(
              "the formula could not be continued past " + Wording.time(problem, stretch.from()));
        }
        moment = arrive(time.get());
      }
      for (int event : stretch.fired()) {
        moment = fire(problem.events().get(event), moment);
      }
      Optional<String> failure = add(stretch, moment, all.size() == 1);
      if (failure.isPresent()) {
        return Attempt.failed(failure.get());
      }
    }
    return Attempt.of(new ExactSolution(owner, pieces, check, end()));
  }

  /** Finds the stretch's form and checks it; empty if that went well, else why not. */
  private Optional<String> add(Stretches.Stretch stretch, Moment moment, boolean alone) {
    List<Expr> equations =
        stretch.equations().stream().map(e -> e.substitute(moment.changed())).toList();
    boolean fresh = pieces.isEmpty() && stretch.fired().isEmpty();
    Reading from =
        fresh
            ? new Reading(
                numerical.from(), Optional.of(values.signed(problem.from())), Optional.empty())
            : moment.time();
    Curve first = stretches.curve(system.states().get(0));
    double last = Math.max(stretch.from(), Math.nextDown(stretch.to()));
    DoubleUnaryOperator guide = t -> first.value(Math.max(stretch.from(), Math.min(last, t)));
    FirstOrderSystem.Start start =
        new FirstOrderSystem.Start(
            moment.time().formula().orElseThrow(),
            system.states().stream().map(y -> y.substitute(moment.state())).toList());
    Iterator<Form> forms =
        stretch.from() == stretch.to() && !fresh
            ? List.of(owner.starts().instant(start)).iterator()
            : owner.starts().forms(equations, start, values, !fresh).iterator();
    boolean found = forms.hasNext();
    while (forms.hasNext()) {
      Piece piece =
          new Piece(system, from, forms.next(), moment.changed(), moment.symbolic(), guide);
      if (alone && owner.isSmooth()
          ? check.shadows(piece, spanEnd)
          : check.follows(piece, stretch.from(), stretch.to())) {
        pieces.add(piece);
        return Optional.empty();
      }
    }
    return Optional.of(found ? check.complaint() : ClosedForms.NO_METHOD);
  }

  /** The exact time of a change that the run puts near the given one. */
  private Optional<Reading> instant(double near, List<Integer> fired, double nextWidth) {
    Piece piece = pieces.get(pieces.size() - 1);
    List<Expr> gaps = new ArrayList<>();
    for (int index : fired) {
      Problem.Event event = problem.events().get(index);
      if (event.trigger() != Problem.Trigger.WHEN) {
        Expr time = piece.signed(event.formula(), values);
        if (event.trigger() == Problem.Trigger.EVERY) {
          Expr first =
              event
                  .timing()
                  .from
                  .map(from -> piece.signed(from, values))
                  .orElse(values.signed(problem.from()));
          long turns = Math.round((near - values.evaluate(first)) / values.evaluate(time));
          time = Exprs.add(first, mul(turns, time));
        }
        return Optional.of(Reading.of(time, values))
            .filter(exact -> Math.abs(exact.value() - near) <= 1e-12 * Math.abs(near));
      }
      gaps.addAll(RelationParts.gaps(event.formula()));
    }
    double reach = Math.min(DRIFT * (near - numerical.from()), (near - piece.start().value()) / 2);
    reach = nextWidth > 0 ? Math.min(reach, nextWidth / 2) : reach;
    for (Expr equation : fired.isEmpty() ? problem.equations() : List.<Expr>of()) {
      gaps.addAll(Switches.gaps(equation, system::varies, stretches.at(near)));
      gaps.addAll(Switches.radicands(equation, system::varies));
    }
    ToDoubleFunction<Expr> before = stretches.at(near - reach);
    gaps.replaceAll(gap -> Switches.frozen(gap, system::varies, before));
    return nearestZero(piece, gaps, near, reach);
  }

  private Optional<Reading> nearestZero(Piece piece, List<Expr> gaps, double near, double reach) {
    List<Reading> zeros = new ArrayList<>();
    for (Expr gap : gaps) {
      Evaluated function = piece.evaluated(gap, values);
      Optional<Expr> explicit = piece.along(gap, values);
      OptionalDouble zero = Bracket.near(function::value, near, reach);
      if (zero.isEmpty() && explicit.isPresent()) {
        // A touch is a simple zero of the slope.
        Expr slope = Derivative.of(explicit.get(), problem.variable());
        zero = Bracket.near(new Evaluation(slope, problem, values)::value, near, reach);
        double earlier = Math.abs(function.value(near - reach));
        zero = zero.stream().filter(t -> Math.abs(function.value(t)) <= 1e-6 * earlier).findAny();
      }
      double known = zero.orElse(near);
      double slack =
          zero.isPresent() ? 1e-9 * (known - numerical.from()) + 8 * Math.ulp(known) : reach;
      Optional<Reading> formula =
          explicit
              .filter(e -> piece.symbolic() || gap.symbols().stream().noneMatch(system::isUnknown))
              .flatMap(e -> owner.formulas().rootNear(e, problem.variable(), known, slack, values));
      if (formula.isPresent() || zero.isPresent()) {
        zeros.add(formula.orElse(Reading.of(known)));
      }
    }
    return zeros.stream().min(Comparator.comparingDouble(zero -> Math.abs(zero.value() - near)));
  }

  /** The last piece's values at the instant at which it ends. */
  private Moment arrive(Reading instant) {
    Piece piece = pieces.get(pieces.size() - 1);
    Optional<Expr> exact = instant.formula().filter(f -> f.size() <= LARGEST_CARRIED);
    Expr time = exact.orElseGet(() -> Values.decimal(instant.value()));
    rounded = exact.isEmpty() || !piece.symbolic();
    Map<Sym, Expr> state = new HashMap<>();
    for (Sym y : system.states()) {
      Optional<Expr> there =
          piece
              .along(y, values)
              .filter(f -> !rounded)
              .flatMap(f -> Formulas.at(f, problem.variable(), time));
      if (there.isPresent()) {
        state.put(y, carried(there.get()));
      } else {
        rounded = true;
        Evaluated function = piece.evaluated(y, values);
        double value = function.value(instant.value());
        double earlier =
            function.value(
                instant.value()
                    - 1e-12 * (instant.value() - numerical.from())
                    - 200 * Math.ulp(instant.value()));
        state.put(y, Math.abs(value) < Math.abs(value - earlier) / 100 ? ZERO : number(value));
      }
    }
    Reading start = new Reading(instant.value(), Optional.of(time), Optional.empty());
    return new Moment(start, state, piece.changed(), !rounded);
  }

  private Moment fire(Problem.Event event, Moment before) {
    Map<Sym, Expr> known = new HashMap<>(before.changed());
    known.putAll(before.state());
    known.put(problem.variable(), before.time().formula().orElseThrow());
    Map<Sym, Expr> state = new HashMap<>(before.state());
    Map<Sym, Expr> changed = new HashMap<>(before.changed());
    rounded = !before.symbolic();
    owner
        .integration()
        .assignments(event, values)
        .forEach(
            (symbol, formula) ->
                (system.isUnknown(symbol) ? state : changed)
                    .put(symbol, carried(values.signed(formula.substitute(known)))));
    return new Moment(before.time(), state, changed, !rounded);
  }

  private Expr carried(Expr formula) {
    double value = values.evaluate(formula);
    if (value == 0) {
      return ZERO;
    }
    Expr expanded = rounded ? formula : Size.shortest(formula, Algebra.expand(formula));
    if (expanded.size() <= (rounded ? 1 : LARGEST_CARRIED) && !Values.hasLongNumber(expanded)) {
      return expanded;
    }
    rounded = true;
    return number(value);
  }

  private static Expr number(double value) {
    if (!Double.isFinite(value)) {
      throw new UndefinedException("the formula has no value where its piece ends");
    }
    return Values.decimal(value);
  }

  /** Where the solution ends; at a pole or a bound, the formula knows that better than the run. */
  private double end() {
    Piece piece = pieces.get(pieces.size() - 1);
    double near = check.last().to();
    if (check.last().ending().isEmpty()) {
      return near;
    }
    if (Math.abs(piece.start().value() - near)
        <= 1e-7 * (near - numerical.from()) + 8 * Math.ulp(near)) {
      return piece.start().value();
    }
    List<Expr> gaps = new ArrayList<>();
    owner
        .integration()
        .movingBounds()
        .forEach(bound -> gaps.addAll(RelationParts.gaps(bound.relation())));
    for (Account.Formula formula : piece.form().formulas()) {
      formula.right().find(Regularity::isRestricted).stream()
          .map(node -> node.args().get(0))
          .filter(part -> part.has(problem.variable()))
          .forEach(gaps::add);
    }
    return nearestZero(piece, gaps, near, 1e-6 * (near - numerical.from()))
        .map(Reading::value)
        .orElse(near);
  }
}
