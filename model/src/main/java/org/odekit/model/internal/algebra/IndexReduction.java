package org.odekit.model.internal.algebra;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.mul;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.roots.NewtonSystem;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Differentiates equations until they can be solved for the unknowns' highest derivatives, by
 * Pantelides's method. That method sees only which symbols occur, so equations whose highest
 * derivatives cancel, as under a singular mass matrix, are first combined into one without them.
 */
final class IndexReduction {
  private static final int MOST_DIFFERENTIATIONS = 6;

  private final Sym variable;
  private final List<Sym> unknowns;
  private final Predicate<Sym> isInput;
  private final Function<Sym, Expr> constantRate;
  private final Map<String, Integer> columns = new HashMap<>();

  /** Each equation, followed by those of its derivatives that have been needed. */
  private final List<List<Expr>> forms = new ArrayList<>();

  /** For each equation, the order of its highest derivative of each unknown. */
  private final List<SortedMap<Integer, Integer>> signatures = new ArrayList<>();

  private final int[] differentiations;
  private final int[] orders;
  private EquationMatching matching;
  private List<List<Integer>> blocks = List.of();

  IndexReduction(
      Sym variable,
      List<Sym> unknowns,
      List<Expr> equations,
      Predicate<Sym> isInput,
      Function<Sym, Expr> constantRate) {
    this.constantRate = constantRate;
    this.variable = variable;
    this.unknowns = unknowns;
    this.isInput = isInput;
    unknowns.forEach(unknown -> columns.put(unknown.name(), columns.size()));
    for (Expr equation : equations) {
      forms.add(new ArrayList<>(List.of(equation)));
      signatures.add(signature(equation));
    }
    differentiations = new int[equations.size()];
    orders = new int[unknowns.size()];
    do {
      requireAnUnknownEach();
      matching = differentiate();
      blocks = matching.blocks();
    } while (blocks.stream().filter(this::combine).count() > 0);
  }

  /** The equations in sets that are solved together, each after those that it needs. */
  List<List<Integer>> blocks() {
    return blocks;
  }

  /** How often an equation is differentiated. */
  int differentiations(int row) {
    return differentiations[row];
  }

  /** An equation, differentiated so many times less than it must be. */
  Expr form(int row, int below) {
    List<Expr> known = forms.get(row);
    while (known.size() <= differentiations[row] - below) {
      known.add(Derivative.along(known.get(known.size() - 1), symbol -> rate(symbol, row)));
    }
    return known.get(differentiations[row] - below);
  }

  /** The unknown that an equation is solved for, with the order of its highest derivative. */
  Problem.Unknown unknownOf(int row) {
    return unknown(matching.columnOf(row));
  }

  Problem.Unknown unknown(int column) {
    return new Problem.Unknown(unknowns.get(column), orders[column]);
  }

  /** The highest derivative that an equation is solved for. */
  Sym top(int row) {
    return unknownOf(row).symbol().primed(unknownOf(row).order());
  }

  private Expr rate(Sym symbol, int row) {
    if (isInput.test(symbol)) {
      throw new StructureException(
          row,
          "this equation must be differentiated, but '" + symbol + "' is measured or delayed",
          "Give it as a formula, or let the unknown follow it with a short lag.");
    }
    return symbol.equals(variable)
        ? ONE
        : columns.containsKey(symbol.stem()) ? symbol.primed(1) : constantRate.apply(symbol);
  }

  private SortedMap<Integer, Integer> signature(Expr equation) {
    SortedMap<Integer, Integer> signature = new TreeMap<>();
    for (Sym symbol : equation.symbols()) {
      Integer column = columns.get(symbol.stem());
      if (column != null) {
        signature.merge(column, symbol.order(), Math::max);
      }
    }
    return signature;
  }

  /** Without this no differentiation would ever be enough. */
  private void requireAnUnknownEach() {
    EquationMatching any =
        new EquationMatching(
            orders.length,
            orders.length,
            row -> signatures.get(row).keySet().stream().mapToInt(column -> column).toArray());
    List<Integer> spare =
        IntStream.range(0, orders.length).filter(r -> !any.match(r)).boxed().toList();
    if (!spare.isEmpty()) {
      int free =
          IntStream.range(0, orders.length).filter(c -> any.rowOf(c) < 0).min().orElseThrow();
      throw new StructureException(
          spare.get(0),
          "this equation repeats or contradicts the others, so nothing gives " + unknowns.get(free),
          "Replace it by one that says something new about " + unknowns.get(free) + ".");
    }
  }

  private EquationMatching differentiate() {
    Arrays.fill(differentiations, 0);
    Arrays.fill(orders, 0);
    for (SortedMap<Integer, Integer> signature : signatures) {
      signature.forEach((column, order) -> orders[column] = Math.max(orders[column], order));
    }
    EquationMatching tops = new EquationMatching(orders.length, orders.length, this::topsIn);
    for (int row = 0; row < orders.length; row++) {
      while (!tops.match(row)) {
        raise(row);
        for (int column : tops.contested()) {
          orders[column]++;
          raise(tops.rowOf(column));
        }
      }
    }
    return tops;
  }

  private void raise(int row) {
    if (++differentiations[row] > MOST_DIFFERENTIATIONS) {
      throw new StructureException(
          row,
          "this equation would have to be differentiated more than the limit of "
              + MOST_DIFFERENTIATIONS
              + " times",
          "State a force or a flow, rather than the motion that it must bring about.");
    }
  }

  private int[] topsIn(int row) {
    return signatures.get(row).entrySet().stream()
        .filter(entry -> entry.getValue() + differentiations[row] == orders[entry.getKey()])
        .mapToInt(Map.Entry::getKey)
        .toArray();
  }

  /**
   * If a block is singular, replaces one equation by the sum in which the block's unknowns cancel.
   */
  private boolean combine(List<Integer> block) {
    if (block.size() == 1) {
      return false;
    }
    List<Sym> tops = block.stream().map(this::top).toList();
    Optional<List<Expr>> found =
        DependentRows.weights(NewtonSystem.of(block.stream().map(r -> form(r, 0)).toList(), tops));
    if (found.isEmpty()) {
      return false;
    }
    Map<Integer, Expr> weights = new TreeMap<>();
    for (int k = 0; k < block.size(); k++) {
      weights.put(block.get(k), found.get().get(k));
    }
    weights.values().removeIf(Expr::isZero);
    int least =
        weights.keySet().stream().mapToInt(row -> differentiations[row]).min().orElseThrow();
    int replaced =
        weights.keySet().stream()
            .filter(row -> differentiations[row] == least)
            .max(
                Comparator.comparing((Integer row) -> weights.getOrDefault(row, ZERO).isConstant())
                    .thenComparing(row -> row))
            .orElseThrow();
    Map<Sym, Expr> cancelled = new HashMap<>();
    for (int row : block) {
      Problem.Unknown unknown = unknownOf(row);
      for (int order = Math.max(0, unknown.order() - least); order <= unknown.order(); order++) {
        cancelled.put(unknown.symbol().primed(order), ZERO);
      }
    }
    List<Expr> terms = new ArrayList<>();
    weights.forEach(
        (row, weight) -> form(row, least).terms().forEach(t -> terms.add(mul(weight, t))));
    Expr sum =
        Budget.ifDefined(() -> Algebra.expand(add(terms).substitute(cancelled)))
            .filter(any -> weights.values().stream().noneMatch(w -> w.any(cancelled::containsKey)))
            .orElseThrow(
                () ->
                    new StructureException(
                        replaced,
                        "this equation is not independent of the others that hold " + top(replaced),
                        "Replace it by one that says something new."));
    forms.set(replaced, new ArrayList<>(List.of(sum)));
    signatures.set(replaced, signature(sum));
    return true;
  }
}
