package org.odekit.symbolic.internal.ode.first.slope;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Trig;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.special.Complex;

/**
 * Finds constant weights that make a sum of functions of x and y vanish. Numerical values show
 * which functions take part, so that most searches end, and the rest shrink, before any algebra.
 *
 * @param names long formulas that the functions mention by a symbol, to be evaluated once a point
 */
public record Ansatz(SlopeField slope, Map<Sym, Expr> names) {
  private static final int SPARE_POINTS = 6;
  private static final double DEPENDENT = 1e-9;
  private static final double NEGLIGIBLE = 1e-7;

  /** Weights for which the functions sum to the target. */
  public Optional<List<Expr>> combination(Expr target, List<Expr> functions) {
    List<Expr> all = new ArrayList<>(functions);
    all.add(neg(target));
    int last = functions.size();
    return supports(all).stream()
        .filter(support -> support.contains(last))
        .flatMap(support -> exactly(all, support).stream())
        .findFirst()
        .map(weights -> weights.subList(0, last));
  }

  /** Independent relations, earlier functions first; the last non-zero weight of each is 1. */
  public Stream<List<Expr>> relations(List<Expr> functions) {
    return supports(functions).stream().flatMap(support -> exactly(functions, support).stream());
  }

  private Optional<List<Expr>> exactly(List<Expr> functions, List<Integer> support) {
    List<Expr> parts =
        support.stream()
            .map(i -> Trig.expand(Trig.toSinCos(functions.get(i).substitute(names))))
            .toList();
    Kernels kernels = Kernels.of(parts);
    for (Expr cosine : cosines(parts)) {
      boolean hyperbolic = cosine.is(Fn.COSH);
      Expr sine = Trig.sine(hyperbolic, cosine.args().get(0));
      kernels.declareSquare(cosine, add(ONE, mul(hyperbolic ? 1 : -1, pow(sine, 2))));
    }
    List<Fraction> fractions = parts.stream().map(kernels::fraction).toList();
    return LinearRelations.of(fractions, kernels.field(), v -> !slope.varies(kernels.kernel(v)))
        .stream()
        .filter(found -> found.get(support.size() - 1).isOne())
        .findFirst()
        .map(
            found -> {
              List<Expr> weights = new ArrayList<>(Collections.nCopies(functions.size(), ZERO));
              for (int i = 0; i < support.size(); i++) {
                weights.set(support.get(i), kernels.factored(found.get(i)));
              }
              return weights;
            });
  }

  private static Set<Expr> cosines(List<Expr> parts) {
    Set<Expr> cosines = new LinkedHashSet<>();
    parts.forEach(part -> cosines.addAll(part.find(n -> n.is(Fn.COS) || n.is(Fn.COSH))));
    return cosines;
  }

  /**
   * For each function that depends on the earlier ones, the indices in that relation. By modified
   * Gram-Schmidt; each column carries, below its values, the weights of which it is made.
   */
  private List<List<Integer>> supports(List<Expr> functions) {
    int count = functions.size();
    int rows = 2 * (count / 2 + SPARE_POINTS);
    double[][] columns = sample(functions, rows);
    List<double[]> basis = new ArrayList<>();
    List<List<Integer>> supports = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double length = Math.sqrt(dot(columns[i], columns[i], rows));
      double[] column =
          Arrays.copyOf(scaled(columns[i], length > DEPENDENT ? 1 / length : 0), rows + count);
      column[rows + i] = 1;
      for (double[] unit : basis) {
        double share = dot(unit, column, rows);
        Arrays.setAll(column, j -> column[j] - share * unit[j]);
      }
      Budget.spend(rows * (long) basis.size() / 32);
      double left = Math.sqrt(dot(column, column, rows));
      if (left > DEPENDENT) {
        basis.add(scaled(column, 1 / left));
      } else if (Double.isFinite(length)) {
        supports.add(
            IntStream.rangeClosed(0, i)
                .filter(j -> Math.abs(column[rows + j]) > NEGLIGIBLE)
                .boxed()
                .toList());
      }
    }
    return supports;
  }

  /**
   * Real and imaginary parts, at points near the unit circle, where powers are far from parallel.
   */
  private double[][] sample(List<Expr> functions, int rows) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[functions.size()][rows];
    for (int row = 0; row < rows; row += 2) {
      Map<Sym, Complex> point = new HashMap<>();
      for (Sym variable : List.of(slope.x(), slope.y())) {
        point.put(
            variable,
            new Complex(random.nextDouble(-0.3, 0.3), random.nextDouble(-1.5, 1.5)).exp());
      }
      Function<Sym, Complex> values = symbol -> point.computeIfAbsent(symbol, Ansatz::parameter);
      names.forEach((name, formula) -> point.put(name, ComplexValue.of(formula, values)));
      for (int i = 0; i < functions.size(); i++) {
        Complex value = ComplexValue.of(functions.get(i), values);
        columns[i][row] = value.re();
        columns[i][row + 1] = value.im();
      }
    }
    return columns;
  }

  private static Complex parameter(Sym symbol) {
    double size = new SplittableRandom(symbol.name().hashCode()).nextDouble(0.5, 1.5);
    return Complex.of(symbol.domain() == Sym.Domain.NEGATIVE ? -size : size);
  }

  private static double dot(double[] a, double[] b, int rows) {
    double sum = 0;
    for (int j = 0; j < rows; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  private static double[] scaled(double[] column, double factor) {
    return Arrays.stream(column).map(value -> value * factor).toArray();
  }

  /** The sum of the functions with these weights. */
  public static Expr sum(List<Expr> weights, List<Expr> functions) {
    return add(
        IntStream.range(0, functions.size())
            .mapToObj(i -> mul(weights.get(i), functions.get(i)))
            .toList());
  }

  /** The products x^i*y^j, by rising total degree. */
  public static List<Expr> monomials(SlopeField slope, int degree) {
    List<Expr> monomials = new ArrayList<>();
    for (int total = 0; total <= degree; total++) {
      for (int j = 0; j <= total; j++) {
        monomials.add(mul(pow(slope.x(), total - j), pow(slope.y(), j)));
      }
    }
    return monomials;
  }
}
