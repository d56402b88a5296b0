package org.odekit.model.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.numerical.NumericalSolution;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.curve.Curve;
import org.odekit.numeric.internal.ivp.Segment;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * Cuts a numerical run where an event fires, a switch changes or a root's argument reaches zero.
 */
final class Stretches {
  /**
   * A part of the run with one set of smooth equations.
   *
   * @param fired the events that began it, in order
   */
  record Stretch(double from, double to, List<Integer> fired, List<Expr> equations) {}

  private final FirstOrderSystem system;
  private final NumericalSolution numerical;
  private final Map<Expr, Curve> curves = new HashMap<>();

  Stretches(FirstOrderSystem system, NumericalSolution numerical) {
    this.system = system;
    this.numerical = numerical;
  }

  /** Empty if there are more than so many. */
  Optional<List<Stretch>> upTo(int most) {
    Problem problem = system.problem();
    NavigableSet<Double> arrivals = arrivals();
    List<Stretch> all = new ArrayList<>();
    for (Segment segment : numerical.run().segments()) {
      List<Double> cuts = new ArrayList<>(List.of(segment.from()));
      cuts.addAll(arrivals.subSet(segment.from(), false, segment.to(), false));
      cuts.add(segment.to());
      for (int i = 1; i < cuts.size(); i++) {
        double from = cuts.get(i - 1);
        double to = cuts.get(i);
        List<Integer> fired =
            i > 1
                ? List.of()
                : segment.fired().stream().filter(e -> e < problem.events().size()).toList();
        List<Expr> equations =
            problem.equations().stream()
                .map(e -> Switches.frozen(e, system::varies, at(from + 0.47 * (to - from))))
                .toList();
        Stretch last = all.isEmpty() ? null : all.get(all.size() - 1);
        boolean goesOn =
            last != null
                && (from == to || (last.equations().equals(equations) && !arrivals.contains(from)));
        if (last != null && fired.isEmpty() && goesOn) {
          all.set(all.size() - 1, new Stretch(last.from(), to, last.fired(), last.equations()));
        } else {
          all.add(new Stretch(from, to, fired, equations));
        }
      }
      if (all.size() > most) {
        return Optional.empty();
      }
    }
    return Optional.of(all);
  }

  /** The numerical value of any formula at a time. */
  ToDoubleFunction<Expr> at(double time) {
    return formula -> curve(formula).value(time);
  }

  Curve curve(Expr formula) {
    return curves.computeIfAbsent(formula, f -> numerical.curve(f, numerical.values()));
  }

  private NavigableSet<Double> arrivals() {
    NavigableSet<Double> times = new TreeSet<>();
    for (Expr equation : system.problem().equations()) {
      for (Expr radicand : Switches.radicands(equation, system::varies)) {
        if (radicand.symbols().stream().anyMatch(system::isUnknown)) {
          curve(radicand).first(0).ifPresent(times::add);
        }
      }
    }
    return times;
  }
}
