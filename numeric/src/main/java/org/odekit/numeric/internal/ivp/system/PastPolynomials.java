package org.odekit.numeric.internal.ivp.system;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Writes past values as formulas. Before each step, the stretch of history that it will read is
 * fitted by a polynomial, whose coefficients are parameters. So every way of taking a step, with
 * its Jacobian and its surfaces, handles delays without knowing of them.
 */
public final class PastPolynomials {
  public static final int COEFFICIENTS = 8;

  /** A lag's parameters: its window's middle and scale, and the ends of its smooth segment. */
  public static final int MIDDLE = 0;

  public static final int SCALE = 1;
  public static final int LOW = 2;
  public static final int HIGH = 3;
  private static final int PER_LAG = 4;

  /**
   * One earlier time, with all that is read there.
   *
   * @param at with earlier past values written out
   * @param sources the states, parameters and inputs
   * @param parameters the lag's own, and then each source's coefficients
   * @param onlyRises whether it is a rising straight line in the time, which no event can change
   */
  public record Lag(Expr at, List<Sym> sources, List<Sym> parameters, boolean onlyRises) {
    /** The place among the parameters of a source's first coefficient. */
    public static int coefficients(int source) {
      return PER_LAG + COEFFICIENTS * source;
    }

    /** Formulas that pass zero where the time leaves its smooth segment. */
    List<Expr> edges() {
      Expr above = sub(at, parameters.get(HIGH));
      return onlyRises ? List.of(above) : List.of(above, sub(at, parameters.get(LOW)));
    }
  }

  private final List<Lag> lags = new ArrayList<>();
  private final Map<Sym, Expr> formulas = new HashMap<>();

  PastPolynomials(Dynamics dynamics) {
    Map<Expr, List<PastValue>> byTime = new LinkedHashMap<>();
    dynamics
        .pasts()
        .forEach(past -> byTime.computeIfAbsent(past.at(), at -> new ArrayList<>()).add(past));
    byTime.forEach((at, pasts) -> add(dynamics, written(at), pasts));
  }

  private void add(Dynamics dynamics, Expr at, List<PastValue> pasts) {
    List<Sym> parameters =
        IntStream.range(0, Lag.coefficients(pasts.size()))
            .mapToObj(k -> Sym.real("#past" + lags.size() + "." + k))
            .toList();
    Expr x = mul(parameters.get(SCALE), sub(at, parameters.get(MIDDLE)));
    for (int source = 0; source < pasts.size(); source++) {
      Expr sum = ZERO;
      for (int k = COEFFICIENTS - 1; k >= 0; k--) {
        sum = Exprs.add(parameters.get(Lag.coefficients(source) + k), mul(x, sum));
      }
      formulas.put(pasts.get(source).symbol(), sum);
    }
    lags.add(
        new Lag(
            at, pasts.stream().map(PastValue::of).toList(), parameters, onlyRises(dynamics, at)));
  }

  private static boolean onlyRises(Dynamics dynamics, Expr at) {
    Set<Sym> fixed = new HashSet<>(dynamics.parameters());
    dynamics.events().forEach(event -> fixed.removeAll(event.assignments().keySet()));
    Expr rest = sub(at, dynamics.variable());
    return fixed.containsAll(rest.symbols());
  }

  public List<Lag> lags() {
    return lags;
  }

  List<Sym> parameters() {
    return lags.stream().flatMap(lag -> lag.parameters().stream()).toList();
  }

  /** With each past value as its polynomial. */
  Expr written(Expr formula) {
    return formulas.isEmpty() ? formula : formula.substitute(formulas);
  }

  /** The same system, written so. */
  Dynamics written(Dynamics dynamics) {
    if (lags.isEmpty()) {
      return dynamics;
    }
    List<Event> events = new ArrayList<>();
    for (Event event : dynamics.events()) {
      Map<Sym, Expr> assignments = new LinkedHashMap<>(event.assignments());
      assignments.replaceAll((target, value) -> written(value));
      events.add(
          new Event(
              event.trigger(),
              written(event.formula()),
              assignments,
              event.stops(),
              event.timing()));
    }
    return new Dynamics(
        dynamics.variable(),
        dynamics.states(),
        dynamics.rates().stream().map(this::written).toList(),
        dynamics.parameters(),
        dynamics.inputs(),
        events,
        List.of(),
        dynamics.constraints());
  }
}
