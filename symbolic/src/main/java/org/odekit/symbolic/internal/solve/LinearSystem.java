package org.odekit.symbolic.internal.solve;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.solve.sign.Sign;
import org.odekit.symbolic.internal.solve.sign.Signs;

/** Solves linear equations with symbolic coefficients, by elimination over their fraction field. */
public final class LinearSystem {
  private LinearSystem() {}

  /**
   * The unknown from one equation whose slope in it is constant and not zero. Nothing is expanded
   * or simplified. A jump in the unknown has no slope, and so is not noticed.
   */
  public static Optional<Expr> isolate(Expr residual, Sym unknown) {
    Expr slope = Derivative.of(residual, unknown);
    return slope.isZero() || slope.has(unknown)
        ? Optional.empty()
        : Optional.of(neg(div(residual.substitute(unknown, ZERO), slope)));
  }

  /**
   * The value of each unknown, in their order, for generic values of the other symbols. An unknown
   * that the equations leave free stands for itself. Empty if the residuals are not linear in the
   * unknowns, or contradict each other.
   */
  public static Optional<Map<Sym, Expr>> solve(List<Expr> residuals, List<Sym> unknowns) {
    return isLinear(residuals, unknowns) ? reduced(residuals, unknowns).values() : Optional.empty();
  }

  /**
   * What elimination leaves.
   *
   * @param values empty if the equations contradict each other
   * @param minor a determinant: the result holds wherever it is not zero
   */
  public record Reduced(Optional<Map<Sym, Expr>> values, Supplier<Expr> minor) {}

  /** For residuals that are linear in the unknowns. */
  public static Reduced reduced(List<Expr> residuals, List<Sym> unknowns) {
    Map<Expr, Expr> origin = new HashMap<>();
    unknowns.forEach(unknown -> origin.put(unknown, ZERO));
    List<List<Expr>> matrix = new ArrayList<>();
    for (Expr residual : residuals) {
      List<Expr> row = new ArrayList<>();
      unknowns.forEach(unknown -> row.add(slope(residual, unknown).orElseThrow()));
      row.add(Algebra.expand(residual).substitute(origin));
      matrix.add(row);
    }
    Kernels kernels = Kernels.of(matrix.stream().flatMap(List::stream).toList());
    List<Fraction[]> rows = new ArrayList<>();
    matrix.forEach(row -> rows.add(row.stream().map(kernels::fraction).toArray(Fraction[]::new)));
    return eliminate(rows, unknowns, kernels);
  }

  public static boolean isLinear(List<Expr> residuals, List<Sym> unknowns) {
    return residuals.stream()
        .flatMap(residual -> unknowns.stream().map(unknown -> slope(residual, unknown)))
        .allMatch(slope -> slope.isPresent() && unknowns.stream().noneMatch(slope.get()::has));
  }

  private static Optional<Expr> slope(Expr residual, Sym unknown) {
    return Algebra.coefficients(residual, unknown)
        .filter(c -> c.size() <= 2)
        .map(c -> c.size() == 2 ? c.get(1) : ZERO);
  }

  private static Reduced eliminate(List<Fraction[]> rows, List<Sym> unknowns, Kernels kernels) {
    int last = unknowns.size();
    List<Fraction> leads = new ArrayList<>();
    Map<Integer, Fraction[]> pivots = new TreeMap<>();
    for (int i = 0; i < last; i++) {
      int column = i;
      Optional<Fraction[]> simplest =
          rows.stream()
              .filter(row -> !vanishes(row[column], kernels))
              .min(Comparator.comparingInt(row -> kernels.expr(row[column]).size()));
      if (simplest.isPresent()) {
        Fraction[] pivot = simplest.get();
        rows.remove(pivot);
        Fraction lead = pivot[column];
        leads.add(lead);
        Arrays.setAll(pivot, j -> kernels.field().reduce(pivot[j].divide(lead)));
        for (Fraction[] row : Stream.concat(rows.stream(), pivots.values().stream()).toList()) {
          Fraction factor = row[column];
          Arrays.setAll(
              row, j -> kernels.field().reduce(row[j].subtract(factor.multiply(pivot[j]))));
        }
        pivots.put(column, pivot);
      }
    }
    Supplier<Fraction> minor = () -> leads.stream().reduce(Fraction.ONE, Fraction::multiply);
    List<Fraction[]> contradictions =
        rows.stream().filter(row -> !vanishes(row[last], kernels)).toList();
    if (!contradictions.isEmpty()) {
      return new Reduced(
          Optional.empty(),
          () ->
              contradictions.stream()
                  .map(row -> kernels.expr(minor.get().multiply(row[last])))
                  .min(Comparator.comparingInt(value -> Facts.isNonZero(value) ? 0 : value.size()))
                  .orElseThrow());
    }
    Map<Sym, Expr> values = new LinkedHashMap<>();
    unknowns.forEach(unknown -> values.put(unknown, unknown));
    pivots.forEach(
        (column, row) -> {
          List<Expr> terms = new ArrayList<>(List.of(kernels.expr(row[last])));
          for (int j = 0; j < last; j++) {
            terms.add(pivots.containsKey(j) ? ZERO : mul(kernels.expr(row[j]), unknowns.get(j)));
          }
          values.put(unknowns.get(column), Algebra.cancel(neg(add(terms))));
        });
    return new Reduced(Optional.of(values), () -> kernels.expr(minor.get()));
  }

  /** The field knows nothing of sin^2 + cos^2 = 1, so a pivot is also tested as an expression. */
  private static boolean vanishes(Fraction entry, Kernels kernels) {
    if (entry.number().isPresent()) {
      return entry.isZero();
    }
    Expr numerator = kernels.expr(entry.numerator());
    return numerator.isConstant() ? Signs.of(numerator) == Sign.ZERO : Algebra.isZero(numerator);
  }
}
