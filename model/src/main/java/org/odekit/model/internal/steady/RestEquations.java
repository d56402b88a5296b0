package org.odekit.model.internal.steady;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.numerical.FirstOrderSystem;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.equilibrium.BalanceEquations;
import org.odekit.numeric.internal.equilibrium.SearchBox;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * The equations that a steady state meets, in numbers but for a parameter that may vary. Their
 * unknowns are the states, then the definitions that have ranges, and lastly that parameter.
 */
final class RestEquations {
  /**
   * Stands for the input and the output that a linearisation has, and steady states do not need.
   */
  private static final Sym NO_INPUT = Sym.real("#no input");

  final List<Sym> unknowns;
  final BalanceEquations equations;
  final Lineariser lineariser;

  /** The sums that the conditions fix, each less its value. */
  final List<Expr> totals;

  private final AutonomousSystem system;
  private final Map<Sym, Expr> definitions = new HashMap<>();
  private final Map<Sym, SteadyRange> ranges = new HashMap<>();

  /**
   * Throws {@link UnsolvableException} if the equations never stop changing.
   *
   * @param states those that are to rest; they must hold all that their rates read
   */
  RestEquations(
      FirstOrderSystem model,
      Values values,
      List<Sym> states,
      List<SteadyRange> within,
      Optional<SteadyRange> over) {
    List<Sym> varied = over.stream().map(SteadyRange::name).toList();
    system = inNumbers(model, values, varied);
    if (system.forced().isPresent()) {
      throw new UnsolvableException(SteadyStates.neverRests(system));
    }
    model.problem().definitions().forEach(each -> definitions.put(each.symbol(), each.formula()));
    totals = system.conservedTotals(values);
    List<Expr> invariants = Stream.concat(system.invariants().stream(), totals.stream()).toList();
    unknowns = new ArrayList<>(states);
    List<Expr> residuals =
        new ArrayList<>(
            states.stream().map(state -> system.rates().getOrDefault(state, ZERO)).toList());
    List<AutonomousSystem.Tap> taps =
        system.delays().stream()
            .filter(tap -> residuals.stream().anyMatch(rate -> rate.has(tap.symbol())))
            .toList();
    residuals.addAll(invariants);
    residuals.replaceAll(system::atRest);
    for (SteadyRange range : within) {
      if (!unknowns.contains(range.name())) {
        unknowns.add(range.name());
        residuals.add(sub(range.name(), formula(range.name())));
      }
    }
    unknowns.addAll(varied);
    Stream.concat(within.stream(), over.stream()).forEach(range -> ranges.put(range.name(), range));
    equations = new BalanceEquations(residuals, unknowns, List.of());
    lineariser =
        new Lineariser(
            system, new Lineariser.Part(states, NO_INPUT, ZERO, taps, invariants), unknowns);
  }

  /**
   * The states without the running totals, such as a distance or a cost, which may grow while all
   * else rests. Those are the ones that no rate reads, that have no range and that nothing fixes.
   */
  static List<Sym> resting(FirstOrderSystem model, Values values, List<SteadyRange> within) {
    Problem problem = model.problem();
    AutonomousSystem system = inNumbers(model, values, List.of());
    Set<Sym> fixed = new HashSet<>(problem.algebra().implicit());
    within.forEach(range -> fixed.add(range.name()));
    problem.definitions().stream()
        .filter(each -> fixed.contains(each.symbol()))
        .toList()
        .forEach(each -> fixed.addAll(each.formula().symbols()));
    problem.delays().forEach(delay -> fixed.add(delay.of()));
    problem.delays().forEach(delay -> fixed.addAll(delay.at().symbols()));
    system.invariants().forEach(invariant -> fixed.addAll(invariant.symbols()));
    system.conservedTotals(values).forEach(total -> fixed.addAll(total.symbols()));
    List<Sym> states = new ArrayList<>(model.states());
    List<Expr> rates = model.slopes();
    Set<Sym> read;
    do {
      read = new HashSet<>(fixed);
      for (Sym state : states) {
        read.addAll(rates.get(model.states().indexOf(state)).symbols());
      }
    } while (states.retainAll(read));
    return states;
  }

  static AutonomousSystem inNumbers(FirstOrderSystem model, Values values, List<Sym> varied) {
    return new AutonomousSystem(
        model,
        values,
        formula ->
            Symbols.replace(
                values.inTermsOf(varied, formula), s -> varied.contains(s) ? s : values.exact(s)));
  }

  /** An unknown or a definition at a steady state; it holds the variable if it never rests. */
  Expr formula(Sym name) {
    return system.steady(definitions.getOrDefault(name, name));
  }

  /** Takes the usual size of each unknown. */
  SearchBox box(ToDoubleFunction<Sym> usualSize) {
    List<Interval> sides =
        unknowns.stream()
            .map(
                name ->
                    Optional.ofNullable(ranges.get(name))
                        .map(r -> new Interval(r.from(), r.to()))
                        .orElse(Interval.ALL))
            .toList();
    return new SearchBox(sides, unknowns.stream().mapToDouble(usualSize).toArray());
  }

  /** Gives the values of some names at a point. */
  UnaryOperator<double[]> reader(List<Sym> names) {
    Kernel kernel =
        Kernel.of(
            names.stream().map(name -> unknowns.contains(name) ? name : formula(name)).toList(),
            unknowns);
    return point -> {
      double[] values = new double[names.size()];
      kernel.evaluate(point, values);
      return values;
    };
  }
}
