package org.odekit.numeric.internal.bvp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.odekit.numeric.internal.bvp.BoundaryCondition.Reading;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.curve.PulseGuard;
import org.odekit.numeric.internal.curve.SwitchingSurface;
import org.odekit.numeric.internal.ivp.system.Dynamics;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The kernels of a boundary value problem. Their slots are those of its dynamics, then the inputs.
 */
final class CompiledBoundaryProblem {
  final Dynamics dynamics;
  final int size;
  final Sparsity sparsity;

  /** Where the rates jump or have corners. */
  final List<SwitchingSurface> surfaces = new ArrayList<>();

  final PulseGuard pulses;

  /** Whether the equations and the conditions are linear in the states. */
  final boolean linear;

  /** Whether some condition reads more than one point, as a periodic one does. */
  final boolean coupled;

  private final List<Sym> slots;
  private final List<Reading> readings = new ArrayList<>();
  private final Kernel rates;
  private final Kernel jacobian;
  private final Kernel places;
  private final List<Expr> denominators;
  private final Kernel denominatorValues;

  /** For each reading, its value and then its derivative by each state. */
  private final List<Kernel> readers = new ArrayList<>();

  /**
   * From the parameters and readings: each residual, followed by its derivative by each reading.
   */
  private final Kernel residuals;

  /**
   * The conditions at some states.
   *
   * @param slopes by condition, reading and state
   */
  record Misfit(double[] residuals, double[][][] slopes) {}

  /** Throws {@link UndefinedException} if a derivative cannot be written down. */
  CompiledBoundaryProblem(Dynamics dynamics, List<BoundaryCondition> conditions) {
    this.dynamics = dynamics;
    size = dynamics.states().size();
    if (conditions.size() != size) {
      throw new IllegalArgumentException(size + " states need as many conditions");
    }
    slots = dynamics.symbols();
    dynamics.inputs().forEach(input -> slots.add(input.symbol()));
    Jacobian exact =
        Jacobian.of(dynamics.rates(), dynamics.states())
            .orElseThrow(() -> new UndefinedException("a rate has no derivative"));
    sparsity = exact.sparsity();
    rates = Kernel.of(dynamics.rates(), slots);
    jacobian = Kernel.of(exact.entries(), slots);
    denominators =
        dynamics.rates().stream()
            .flatMap(rate -> rate.find(part -> part.exponent().coefficient().signum() < 0).stream())
            .map(Expr::base)
            .filter(this::holdsState)
            .distinct()
            .toList();
    denominatorValues = Kernel.of(denominators, slots);
    dynamics.rates().forEach(rate -> surfaces.addAll(SwitchingSurface.in(rate)));
    List<Expr> stateless = new ArrayList<>();
    dynamics.rates().forEach(rate -> stateless.addAll(rate.find(part -> !holdsState(part))));
    pulses = new PulseGuard(stateless, slots, Set.of(dynamics.variable()));
    List<Expr> slopes = new ArrayList<>(exact.entries());
    surfaces.forEach(surface -> slopes.add(surface.gap()));
    List<Sym> results = new ArrayList<>(dynamics.parameters());
    List<Expr> renamed = new ArrayList<>();
    for (BoundaryCondition condition : conditions) {
      Map<Sym, Sym> names = new HashMap<>();
      for (Reading reading : condition.readings()) {
        results.add(Sym.real("#reading" + readings.size()));
        names.put(reading.result(), results.get(results.size() - 1));
        readings.add(reading);
        List<Expr> gradient = withGradient(reading.of(), dynamics.states());
        readers.add(Kernel.of(gradient, slots));
        slopes.addAll(gradient.subList(1, gradient.size()));
      }
      renamed.add(condition.residual().substitute(names));
    }
    List<Sym> read = results.subList(dynamics.parameters().size(), results.size());
    residuals =
        Kernel.of(renamed.stream().flatMap(e -> withGradient(e, read).stream()).toList(), results);
    places = Kernel.of(readings.stream().map(Reading::at).toList(), dynamics.parameters());
    linear =
        slopes.stream().noneMatch(this::holdsState)
            && renamed.stream()
                .flatMap(e -> withGradient(e, read).stream().skip(1))
                .noneMatch(slope -> slope.any(read::contains));
    coupled =
        conditions.stream()
            .anyMatch(c -> c.readings().stream().map(Reading::at).distinct().count() > 1);
  }

  boolean holdsState(Expr formula) {
    return formula.any(dynamics.states()::contains);
  }

  private static List<Expr> withGradient(Expr formula, List<Sym> symbols) {
    List<Expr> all = new ArrayList<>(List.of(formula));
    symbols.forEach(symbol -> all.add(Derivative.of(formula, symbol)));
    return all;
  }

  /** The state that is this one's rate, as y' is y's; -1 if the rate is anything else. */
  int successor(int state) {
    return dynamics.states().indexOf(dynamics.rates().get(state));
  }

  List<Sym> slots() {
    return slots;
  }

  double[] slots(double x, double[] state, double[] parameters) {
    double[] values = new double[slots.size()];
    values[0] = x;
    System.arraycopy(state, 0, values, 1, size);
    System.arraycopy(parameters, 0, values, 1 + size, parameters.length);
    for (int i = 0; i < dynamics.inputs().size(); i++) {
      values[1 + size + parameters.length + i] = dynamics.inputs().get(i).value(x);
    }
    return values;
  }

  double[] rates(double[] slotValues) {
    return evaluate(rates, slotValues, size);
  }

  double[] jacobian(double[] slotValues) {
    return evaluate(jacobian, slotValues, sparsity.entries());
  }

  /** Whether a rate has a pole between two sets of slots. */
  boolean hasPoleBetween(double[] first, double[] second) {
    double[] before = evaluate(denominatorValues, first, denominators.size());
    double[] after = evaluate(denominatorValues, second, denominators.size());
    return IntStream.range(0, before.length).anyMatch(i -> before[i] * after[i] < 0);
  }

  /** Where each reading is taken. */
  double[] places(double[] parameters) {
    return Arrays.stream(evaluate(places, parameters, readings.size())).map(x -> x + 0.0).toArray();
  }

  Misfit misfit(DoubleFunction<double[]> path, double[] parameters) {
    double[] at = places(parameters);
    double[] known = Arrays.copyOf(parameters, parameters.length + at.length);
    double[][] read = new double[at.length][];
    for (int r = 0; r < at.length; r++) {
      read[r] = evaluate(readers.get(r), slots(at[r], path.apply(at[r]), parameters), 1 + size);
      known[parameters.length + r] = read[r][0];
    }
    double[] all = evaluate(residuals, known, size * (1 + at.length));
    Misfit misfit = new Misfit(new double[size], new double[size][at.length][size]);
    for (int c = 0; c < size; c++) {
      misfit.residuals()[c] = all[c * (1 + at.length)];
      for (int r = 0; r < at.length; r++) {
        for (int k = 0; k < size; k++) {
          misfit.slopes()[c][r][k] = all[c * (1 + at.length) + 1 + r] * read[r][1 + k];
        }
      }
    }
    return misfit;
  }

  private static double[] evaluate(Kernel kernel, double[] in, int count) {
    double[] out = new double[count];
    kernel.evaluate(in, out);
    return out;
  }
}
