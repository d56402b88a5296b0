package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Initial or boundary conditions.
 *
 * @param residuals what must vanish, in the symbols of the readings
 */
public record Conditions(List<Expr> residuals, List<Reading> readings) {
  public static final Conditions NONE = new Conditions(List.of(), List.of());

  /** The symbol stands for the value of an unknown, or of a derivative, at a point. */
  public record Reading(Sym symbol, Sym of, Expr at) {}

  /** The values of unknowns and their derivatives at one point. */
  public static Conditions initial(Expr at, Map<Sym, Expr> values) {
    List<Reading> readings =
        new TreeSet<>(values.keySet())
            .stream()
                .map(y -> new Reading(Sym.real("(" + y.name().replace('\'', '`') + ")"), y, at))
                .toList();
    return new Conditions(
        readings.stream()
            .map(r -> sub(r.symbol(), Objects.requireNonNull(values.get(r.of()))))
            .toList(),
        readings);
  }

  /** Those that read this unknown alone. */
  Conditions on(Sym y) {
    List<Reading> own = readings.stream().filter(r -> r.of().stem().equals(y.name())).toList();
    return new Conditions(
        residuals.stream()
            .filter(c -> readings.stream().allMatch(r -> own.contains(r) || c.freeOf(r.symbol())))
            .toList(),
        own);
  }

  /** The point of the first reading. */
  Optional<Expr> start() {
    return readings.stream().map(Reading::at).filter(at -> !isInfinite(at)).findFirst();
  }

  /** The value that a condition gives this unknown at the {@link #start}, on its own. */
  Optional<Expr> initialValue(Sym y) {
    for (Reading reading : readings) {
      for (Expr residual : residuals) {
        boolean alone =
            readings.stream()
                .allMatch(other -> other.equals(reading) != residual.freeOf(other.symbol()));
        if (alone && reading.of().equals(y) && start().filter(reading.at()::equals).isPresent()) {
          return LinearSystem.solve(List.of(residual), List.of(reading.symbol()))
              .map(found -> found.get(reading.symbol()));
        }
      }
    }
    return Optional.empty();
  }
}
