package org.odekit.model.internal.response;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.steady.AutonomousSystem;
import org.odekit.model.internal.steady.Lineariser;
import org.odekit.numeric.internal.linear.FrequencyResponse;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The equations between one input and one output, ready to be linearised for any values. Linear
 * ones have the same response about every state, so they are not integrated, and may drift, ring or
 * be forced for ever. Safe for many threads. A response that does not exist is an {@link
 * UndefinedException} that says why.
 */
public final class ResponseModel {
  /** In SI units, the least scale of a state, for one that starts and ends at zero. */
  private static final double LEAST_SCALE = 1e-6;

  final Lineariser.Part part;
  final Lineariser lineariser;

  private final List<Sym> symbols;
  final int states;
  private final Map<Integer, Double> signs = new HashMap<>();

  /** What must settle before the linearisation is known. */
  private final List<Sym> awaited;

  private final RestPolisher polisher;

  /** The values only say which parameters follow the input, and give the signs that limits need. */
  public ResponseModel(FirstOrderSystem model, Values values, Expr output, Sym input) {
    Problem problem = model.problem();
    AutonomousSystem system =
        new AutonomousSystem(model, values, formula -> values.inTermsOf(List.of(input), formula));
    SignalPath path = new SignalPath(model, system, output, input);
    part = path.part();
    states = model.states().size();
    symbols =
        Stream.of(
                model.states().stream(),
                problem.parameters().stream().map(Problem.Parameter::symbol),
                Stream.of(problem.variable()))
            .flatMap(some -> some)
            .toList();
    refuseWhatHasNoResponse(problem, output);
    lineariser = new Lineariser(system, part, symbols);
    Set<Sym> needed = new HashSet<>(lineariser.dependsOn());
    if (needed.contains(problem.variable())) {
      throw new UndefinedException(
          "the equations never stop changing with "
              + problem.variable()
              + ", so there is no steady state");
    }
    if (problem.events().stream()
        .anyMatch(event -> event.trigger() == Problem.Trigger.WHEN && !event.stops())) {
      needed.addAll(part.states());
    }
    List<Sym> switched =
        problem.events().stream().flatMap(event -> event.assignments().keySet().stream()).toList();
    awaited =
        symbols.stream()
            .filter(needed::contains)
            .filter(
                s -> model.isUnknown(s) || Symbols.occur(switched, values.inTermsOf(switched, s)))
            .toList();
    List<Sym> resting = path.upstream(awaited.isEmpty() ? part.states() : awaited);
    requireAffordable(resting);
    polisher = new RestPolisher(system, resting, symbols);
    system.signed().forEach(s -> signs.put(symbols.indexOf(s), Math.signum(values.get(s))));
  }

  private void refuseWhatHasNoResponse(Problem problem, Expr output) {
    requireAffordable(part.states());
    if (problem.hasPeriodicEvents()) {
      throw new UndefinedException(
          "an event recurs for ever, so there is no steady state; write what it does as an equation");
    }
    if (output.symbols().stream()
        .anyMatch(s -> problem.questions().stream().anyMatch(q -> q.symbol().equals(s)))) {
      throw new UndefinedException(
          "its output holds another answer; apply that to the result instead");
    }
  }

  private static void requireAffordable(List<Sym> involved) {
    if (involved.size() > AutonomousSystem.MOST_STATES) {
      throw new UndefinedException(
          "it involves more than the limit of " + AutonomousSystem.MOST_STATES + " states");
    }
  }

  /** What the numbers of a point stand for: the states, the parameters and lastly the variable. */
  public List<Sym> symbols() {
    return symbols;
  }

  /** The states of the linearisation, in its order, and then the algebraic ones. */
  public List<Sym> pathStates() {
    return part.states();
  }

  /** Whether the parameters have the signs that the equations were derived for. */
  public boolean holdsAt(double[] point) {
    return signs.entrySet().stream()
        .allMatch(sign -> Math.signum(point[sign.getKey()]) == sign.getValue());
  }

  /** A formula that settles once the linearisation does; empty if that never changes. */
  public Optional<Expr> awaited() {
    // Unequal weights, so that the sum is no conserved total.
    List<Expr> terms =
        IntStream.range(0, awaited.size())
            .mapToObj(i -> mul(Rational.of(7, 7 + i), awaited.get(i)))
            .toList();
    return terms.isEmpty() ? Optional.empty() : Optional.of(add(terms));
  }

  /**
   * From the first point of a solution and the last of a long run, which need not differ if nothing
   * is awaited.
   */
  public OperatingPoint about(double[] first, double[] last) {
    double[] scales = new double[symbols.size()];
    for (int i = 0; i < scales.length; i++) {
      boolean moves = i < states || symbols.get(i).equals(part.input());
      scales[i] =
          moves ? Math.max(LEAST_SCALE, Math.max(Math.abs(first[i]), Math.abs(last[i]))) : 0;
    }
    double[] point =
        awaited.isEmpty()
            ? last
            : polisher
                .polished(last, scales)
                .orElseThrow(
                    () ->
                        new UndefinedException(
                            "the solution does not settle to a steady state at which the rates are zero"));
    if (!lineariser.isSmoothAt(point, scales)) {
      throw new UndefinedException(
          "the steady state lies on a switch or a corner, with a different response on each side");
    }
    FrequencyResponse response = lineariser.responseAt(point);
    if (response.spectrum().growing() > 0
        && awaited.isEmpty()
        && polisher.polished(first, scales).isEmpty()) {
      throw new UndefinedException(
          "the model is unstable, so its solution does not settle; for the response about a steady state, start there");
    }
    return new OperatingPoint(this, point, response);
  }
}
