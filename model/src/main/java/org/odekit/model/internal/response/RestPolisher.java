package org.odekit.model.internal.response;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.steady.AutonomousSystem;
import org.odekit.numeric.internal.equilibrium.BalanceEquations;
import org.odekit.numeric.internal.equilibrium.GaussNewton;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Turns the state that a long run has reached into the steady state itself, to full precision, or
 * finds that it is not near one. Safe for many threads.
 */
final class RestPolisher {
  /** A run that has settled is far nearer than this part of each scale; one that swings is not. */
  private static final double SETTLED = 1e-5;

  /** For each of the equations' unknowns and then constants, its place in a point. */
  private final int[] places;

  private final int count;
  private final BalanceEquations equations;

  /** Takes the states that must rest, and what the numbers of a point stand for. */
  RestPolisher(AutonomousSystem system, List<Sym> states, List<Sym> symbols) {
    List<Sym> others = new ArrayList<>(symbols);
    others.removeAll(new HashSet<>(states));
    count = states.size();
    places = Stream.concat(states.stream(), others.stream()).mapToInt(symbols::indexOf).toArray();
    equations =
        new BalanceEquations(
            states.stream()
                .map(state -> system.atRest(system.rates().getOrDefault(state, ZERO)))
                .toList(),
            states,
            others);
  }

  Optional<double[]> polished(double[] point, double[] scales) {
    if (count == 0) {
      return Optional.of(point);
    }
    double[] start = Arrays.stream(places).mapToDouble(place -> point[place]).toArray();
    double[] own = Arrays.stream(places, 0, count).mapToDouble(place -> scales[place]).toArray();
    return new GaussNewton(equations, own)
        .from(start)
        .filter(
            root ->
                IntStream.range(0, count)
                    .allMatch(i -> Math.abs(root[i] - start[i]) <= SETTLED * own[i]))
        .map(
            root -> {
              double[] rest = point.clone();
              IntStream.range(0, count).forEach(i -> rest[places[i]] = root[i]);
              return rest;
            });
  }
}
