package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.isInfinite;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.solve.LinearSystem;

/**
 * Initial or boundary conditions.
 *
 * @param residuals what must vanish, in the symbols of the readings
 * @param jumps what impulses do; a condition at the point of one gives the state before it
 */
public record SideConditions(List<Expr> residuals, List<Reading> readings, List<Jump> jumps) {
  public static final SideConditions NONE = new SideConditions(List.of(), List.of());

  /** The symbol stands for the value of an unknown, or of a derivative, at a point. */
  public record Reading(Sym symbol, Sym of, Expr at) {}

  public SideConditions(List<Expr> residuals, List<Reading> readings) {
    this(residuals, readings, List.of());
  }

  /** The values of unknowns and their derivatives at one point. */
  public static SideConditions initial(Expr at, Map<Sym, Expr> values) {
    List<Reading> readings =
        new TreeSet<>(values.keySet())
            .stream()
                .map(y -> new Reading(Sym.real("(" + y.name().replace('\'', '`') + ")"), y, at))
                .toList();
    return new SideConditions(
        readings.stream()
            .map(r -> sub(r.symbol(), Objects.requireNonNull(values.get(r.of()))))
            .toList(),
        readings);
  }

  /** No condition, only the point near which the formulas must be real and continuous. */
  public static SideConditions from(Expr start) {
    Sym none = Sym.real("(start)");
    return new SideConditions(List.of(), List.of(new Reading(none, none, start)));
  }

  /** Those that read these unknowns alone. */
  public SideConditions on(List<Sym> unknowns) {
    return keeping(r -> unknowns.contains(Sym.real(r.of().stem())));
  }

  /** Those that read at this point alone. */
  public SideConditions at(Expr point) {
    return keeping(r -> r.at().equals(point));
  }

  private SideConditions keeping(Predicate<Reading> wanted) {
    List<Expr> kept =
        residuals.stream()
            .filter(c -> readings.stream().allMatch(r -> wanted.test(r) || c.freeOf(r.symbol())))
            .toList();
    return kept.isEmpty()
        ? start().map(SideConditions::from).orElse(NONE)
        : new SideConditions(
            kept,
            readings.stream().filter(r -> kept.stream().anyMatch(c -> c.has(r.symbol()))).toList());
  }

  public SideConditions movedTo(Expr point) {
    return new SideConditions(
        residuals, readings.stream().map(r -> new Reading(r.symbol(), r.of(), point)).toList());
  }

  public boolean isAtOnePoint() {
    return isFinite() && points().size() == 1;
  }

  public boolean isFinite() {
    return readings.stream().noneMatch(r -> isInfinite(r.at()));
  }

  /**
   * The initial values of new unknowns, each a formula in the old ones, as far as they are known.
   */
  public SideConditions inTermsOf(Map<Sym, Expr> meanings, OdeSystem system) {
    Map<Sym, Expr> values = new HashMap<>();
    meanings.forEach(
        (name, meaning) -> atStart(meaning, system).ifPresent(value -> values.put(name, value)));
    return start().map(at -> values.isEmpty() ? from(at) : initial(at, values)).orElse(NONE);
  }

  /** The value at the start of a formula in x and the unknowns, if the conditions give it. */
  public Optional<Expr> atStart(Expr formula, OdeSystem system) {
    Map<Sym, Expr> values = new HashMap<>();
    for (Sym symbol : formula.symbols()) {
      Optional<Expr> value =
          symbol.equals(system.x())
              ? start()
              : system.isUnknown(symbol) ? initialValue(symbol) : Optional.of(symbol);
      if (value.isEmpty()) {
        return value;
      }
      values.put(symbol, value.get());
    }
    return Budget.ifDefined(() -> formula.substitute(values));
  }

  /** The distinct points at which something is read. */
  public List<Expr> points() {
    return readings.stream().map(Reading::at).distinct().toList();
  }

  /** The point of the first reading. */
  public Optional<Expr> start() {
    return readings.stream().map(Reading::at).filter(at -> !isInfinite(at)).findFirst();
  }

  /** The value that a condition gives this unknown at the {@link #start}, on its own. */
  public Optional<Expr> initialValue(Sym y) {
    return start().flatMap(at -> value(y, at));
  }

  /** The value that a condition gives this unknown at a point, on its own. */
  public Optional<Expr> value(Sym y, Expr at) {
    for (Reading reading : readings) {
      for (Expr residual : residuals) {
        if (reading.of().equals(y)
            && reading.at().equals(at)
            && readings.stream()
                .allMatch(other -> other.equals(reading) != residual.freeOf(other.symbol()))) {
          return LinearSystem.solve(List.of(residual), List.of(reading.symbol()))
              .map(found -> found.get(reading.symbol()));
        }
      }
    }
    return Optional.empty();
  }
}
