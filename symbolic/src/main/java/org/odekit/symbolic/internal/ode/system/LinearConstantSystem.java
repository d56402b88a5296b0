package org.odekit.symbolic.internal.ode.system;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sqrt;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Derivative;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.laplace.ExponentialTerm;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.Ode;
import org.odekit.symbolic.internal.ode.OdeContext;
import org.odekit.symbolic.internal.ode.OdeSystem;
import org.odekit.symbolic.internal.ode.superposition.CharacteristicModes;
import org.odekit.symbolic.internal.ode.superposition.ParticularSolution;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.solve.sign.Signs;

/**
 * Linear systems with constant coefficients, of any order, as z' = A*z + f. The Laplace transform Z
 * = (s*I - A)^-1*(z(0) + F) is built one block of A after another, and inverted mode by mode.
 */
final class LinearConstantSystem {
  /** A block with more states and more parameters than these has a determinant of no use. */
  private static final int MOST_STATES_IN_ANY_SYMBOLS = 4;

  private static final int MOST_SYMBOLS_OF_A_LARGE_BLOCK = 6;

  private final OdeSystem system;
  private final Sym x;
  private final List<Sym> state;
  private final Map<Sym, Expr> highest;
  private final List<List<Expr>> matrix;

  private LinearConstantSystem(OdeSystem system, Map<Sym, Expr> highest) {
    this.system = system;
    this.x = system.x();
    this.state = system.state();
    this.highest = highest;
    this.matrix =
        Resolvent.square(
            state.size(), (i, j) -> ModalExpansion.shortest(Derivative.of(rate(i), state.get(j))));
  }

  /** For a linear system; empty unless it fixes its highest derivatives with constant weights. */
  static Optional<LinearConstantSystem> of(OdeSystem system) {
    List<Sym> highest = system.highest();
    return LinearSystem.solve(system.equations(), highest)
        .filter(found -> found.values().stream().noneMatch(v -> highest.stream().anyMatch(v::has)))
        .map(found -> new LinearConstantSystem(system, found))
        .filter(
            found -> found.matrix.stream().flatMap(List::stream).noneMatch(a -> a.has(found.x)));
  }

  private Expr rate(int index) {
    return state.get(index).primed(1).substitute(highest);
  }

  /** The solution from the initial state if that is given, else the general one. */
  Optional<Branch> solve(OdeContext work) {
    Sym s =
        Sym.fresh("r", Sym.Domain.REAL, add(system.equations()), x, add(work.given().residuals()));
    ModalExpansion modes = new ModalExpansion(s, x, work);
    Map<Sym, Expr> origin = new HashMap<>();
    state.forEach(symbol -> origin.put(symbol, ZERO));
    // A forcing without a rational transform has a symbol in place of that.
    Map<Expr, Sym> others = new LinkedHashMap<>();
    List<Expr> inputs = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      inputs.add(transform(rate(i).substitute(origin), s, modes, others));
    }
    List<Expr> start =
        state.stream().flatMap(symbol -> work.given().value(symbol, ZERO).stream()).toList();
    boolean started = start.size() == state.size() && others.isEmpty();
    for (int i = 0; i < state.size(); i++) {
      inputs.set(i, add(inputs.get(i), started ? start.get(i) : work.constant()));
    }
    work.step("The system is linear with constant coefficients");
    highest.values().forEach(value -> needDivisors(value, work));
    return transforms(inputs, s, modes, work)
        .flatMap(transforms -> inverses(transforms, others, s, modes, work))
        .map(
            values -> {
              Map<Sym, Expr> formulas = new HashMap<>();
              system
                  .unknowns()
                  .forEach(y -> formulas.put(y, y.substitute(highest).substitute(values)));
              needDivisors(add(formulas.values()), work);
              return Branch.explicit(system.unknowns(), formulas);
            });
  }

  private void needDivisors(Expr value, OdeContext work) {
    Set<Sym> free = value.symbols();
    work.need(
        Signs.nonZeroDivisors(value).stream()
            .filter(c -> c.freeOf(x) && free.containsAll(c.symbols()))
            .toList());
  }

  private Expr transform(Expr forcing, Sym s, ModalExpansion modes, Map<Expr, Sym> others) {
    List<Expr> terms = new ArrayList<>();
    ExponentialTerm.shapes(forcing, x)
        .forEach(
            (shape, weight) ->
                terms.add(
                    mul(
                        ModalExpansion.shortest(weight),
                        ExponentialTerm.of(shape, x)
                            .map(term -> transform(term, s, modes))
                            .orElseGet(
                                () ->
                                    others.computeIfAbsent(
                                        shape,
                                        key -> Sym.real("(input " + others.size() + ")"))))));
    return add(terms);
  }

  /** The growth times the wave solves q(d/dx)*h = 0, and each factor x is -d/ds. */
  private Expr transform(ExponentialTerm term, Sym s, ModalExpansion modes) {
    Expr rate = Derivative.of(term.exponent(), x);
    Expr frequency = Derivative.of(term.angle(), x);
    Sym mode = modes.mode(rate, frequency);
    Expr q = modes.writtenOut(mode);
    Expr h = mul(term.growth(), term.wave());
    Expr numerator =
        (frequency.isZero() ? h : add(mul(h, sub(s, mul(2, rate))), Derivative.of(h, x)))
            .substitute(x, ZERO);
    for (int k = 1; k <= term.degree(); k++) {
      numerator =
          Algebra.expand(
              sub(
                  mul(num(k), numerator, Derivative.of(q, s)),
                  mul(Derivative.of(numerator, s), q)));
    }
    return div(numerator, pow(mode, term.degree() + 1));
  }

  /** The transform of each state, given what enters each from its start and its forcing. */
  private Optional<List<Expr>> transforms(
      List<Expr> inputs, Sym s, ModalExpansion modes, OdeContext work) {
    List<Expr> transforms = new ArrayList<>(Collections.nCopies(state.size(), ZERO));
    for (List<Integer> block :
        SystemBlocks.components(state.size(), (i, j) -> !matrix.get(i).get(j).isZero())) {
      List<List<Expr>> own =
          Resolvent.square(block.size(), (i, j) -> matrix.get(block.get(i)).get(block.get(j)));
      long symbols =
          own.stream().flatMap(List::stream).flatMap(a -> a.symbols().stream()).distinct().count();
      if (block.size() > MOST_STATES_IN_ANY_SYMBOLS && symbols > MOST_SYMBOLS_OF_A_LARGE_BLOCK) {
        return Optional.empty();
      }
      Resolvent resolvent = Resolvent.of(own, s);
      Optional<Expr> poles =
          evidentModes(own, modes).or(() -> modes.factored(resolvent.determinant()));
      if (poles.isEmpty()) {
        return Optional.empty();
      }
      work.step(
          "The rates of the modes of "
              + block.stream().map(i -> state.get(i).name()).collect(Collectors.joining(", "))
              + " are the roots of",
          resolvent.determinant());
      List<Expr> entering =
          block.stream().map(i -> add(inputs.get(i), dot(matrix.get(i), transforms))).toList();
      for (int i = 0; i < block.size(); i++) {
        transforms.set(block.get(i), div(dot(resolvent.adjugate().get(i), entering), poles.get()));
      }
    }
    return Optional.of(transforms);
  }

  /**
   * One state has its own rate. Two that feed each other have the discriminant (a - d)^2 + 4*b*c,
   * which in this form is evidently positive.
   */
  private static Optional<Expr> evidentModes(List<List<Expr>> block, ModalExpansion modes) {
    Expr a = block.get(0).get(0);
    if (block.size() == 1) {
      return Optional.of(modes.mode(a, ZERO));
    }
    Expr d = block.get(1).get(1);
    Expr exchange = Algebra.factor(mul(num(4), block.get(0).get(1), block.get(1).get(0)));
    if (block.size() > 2 || !Facts.isNonNegative(exchange)) {
      return Optional.empty();
    }
    Expr discriminant = add(pow(sub(a, d), 2), exchange);
    // Both signs of the root are taken, so a factor may leave it without abs.
    Expr gap =
        Size.shortest(
            sqrt(discriminant),
            sqrt(Algebra.factor(discriminant)).transform(n -> n.is(Fn.ABS) ? n.args().get(0) : n));
    return Optional.of(
        mul(
            modes.mode(div(add(a, d, gap), 2), ZERO),
            modes.mode(div(sub(add(a, d), gap), 2), ZERO)));
  }

  private static Expr dot(List<Expr> row, List<Expr> column) {
    return add(
        IntStream.range(0, row.size()).mapToObj(j -> mul(row.get(j), column.get(j))).toList());
  }

  private Optional<Map<Sym, Expr>> inverses(
      List<Expr> transforms, Map<Expr, Sym> others, Sym s, ModalExpansion modes, OdeContext work) {
    Map<Sym, Expr> unforced = new HashMap<>();
    others.values().forEach(input -> unforced.put(input, ZERO));
    Map<Sym, Expr> values = new HashMap<>();
    for (int i = 0; i < state.size(); i++) {
      boolean wanted =
          state.get(i).order() == 0 || highest.keySet().stream().anyMatch(y -> y.order() == 0);
      values.put(
          state.get(i), wanted ? modes.inverse(transforms.get(i).substitute(unforced)) : ZERO);
    }
    for (var input : others.entrySet()) {
      List<Expr> gains =
          transforms.stream()
              .map(z -> modes.writtenOut(Derivative.of(z, input.getValue())))
              .toList();
      Optional<List<Expr>> responses = responses(gains, input.getKey(), s, work);
      if (responses.isEmpty()) {
        return Optional.empty();
      }
      for (int i = 0; i < state.size(); i++) {
        values.merge(state.get(i), responses.get().get(i), Exprs::add);
      }
    }
    return Optional.of(values);
  }

  /** With the gains N(s)/p(s), each response is N(d/dx)*w for one solution of p(d/dx)*w = f. */
  private Optional<List<Expr>> responses(List<Expr> gains, Expr f, Sym s, OdeContext work) {
    Expr common =
        gains.stream()
            .reduce(ONE, (p, gain) -> mul(p, Algebra.denominator(Algebra.cancel(mul(gain, p)))));
    Ode.Linear scalar = new Ode.Linear(Algebra.coefficients(common, s).orElseThrow(), f).monic();
    return CharacteristicModes.of(common, s, x, work)
        .flatMap(basis -> ParticularSolution.of(scalar, basis, x, work))
        .map(
            w ->
                gains.stream()
                    .map(gain -> Algebra.coefficients(mul(gain, common), s).orElseThrow())
                    .map(n -> Algebra.collect(new Ode.Linear(n, ZERO).applyTo(w, x), x))
                    .toList());
  }
}
