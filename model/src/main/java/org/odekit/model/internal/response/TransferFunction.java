package org.odekit.model.internal.response;

import static org.odekit.symbolic.internal.expr.Exprs.FALSE;
import static org.odekit.symbolic.internal.expr.Exprs.MINUS_ONE;
import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.TRUE;
import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.exp;
import static org.odekit.symbolic.internal.expr.Exprs.looksNegative;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.steady.AutonomousSystem;
import org.odekit.model.internal.steady.Lineariser;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.ComplexValue;
import org.odekit.symbolic.internal.eval.RealValue;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Pow;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.solve.LinearSystem;
import org.odekit.symbolic.internal.special.Complex;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * G(s) as a formula.
 *
 * @param above a formula of {@code s} and of the parameters and steady values, or else with
 *     coefficients in SI units; as is {@code below}
 */
public record TransferFunction(Sym s, Expr above, Expr below, boolean isInNumbers) {
  private static final long STEPS = 1_500_000;

  /** A longer formula tells a reader less than its numbers do. */
  private static final int LARGEST_IN_SYMBOLS = 250;

  private static final int MOST_STATES = 24;

  /** Empty if it is too long, or does not give the numbers that the matrices do. */
  public static Optional<TransferFunction> of(OperatingPoint at) {
    if (at.model().part.states().size() > MOST_STATES) {
      return Optional.empty();
    }
    Sym s = Sym.fresh("s", Sym.Domain.COMPLEX, at.model().symbols().toArray(Expr[]::new));
    return Budget.attempt(STEPS, () -> derived(at, s, entry -> decided(entry, at), false))
        .filter(found -> found.size() <= LARGEST_IN_SYMBOLS && found.agrees(at))
        .or(
            () ->
                Budget.attempt(
                        STEPS,
                        () ->
                            derived(
                                at, s, entry -> decimal(RealValue.of(entry, at::valueOf)), true))
                    .filter(found -> found.agrees(at)));
  }

  public int size() {
    return above.size() + below.size();
  }

  /** The two are laid out apart, as a product would clear their coefficients of fractions. */
  public Syntax laidOut(Layout layout) {
    return below.isOne()
        ? layout.of(above)
        : new Syntax.Quotient(layout.of(above), layout.of(below), 0);
  }

  /** The states that the formula holds, which stand for their steady values. */
  public List<Sym> steadyValues(OperatingPoint at) {
    return at.model().symbols().stream()
        .limit(at.model().states)
        .filter(
            state -> Stream.of(above, below).anyMatch(part -> Symbols.occur(List.of(state), part)))
        .toList();
  }

  /** With signs, by which a printer tells constants from the variable, and sorts by powers of s. */
  private static Expr signed(Expr formula, OperatingPoint at) {
    return Symbols.replace(
        formula,
        symbol ->
            Double.isNaN(at.valueOf(symbol))
                ? symbol
                : new Sym(
                    symbol.name(),
                    at.valueOf(symbol) < 0 ? Sym.Domain.NEGATIVE : Sym.Domain.POSITIVE));
  }

  private static Expr decimal(double value) {
    return Values.decimal(TableKnots.nearestDecimal(value));
  }

  /** With each switch as it stands at the steady state, and without the input's own offset. */
  private static Expr decided(Expr entry, OperatingPoint at) {
    return entry.transform(
        part -> {
          if (part instanceof Call call && call.fn().isRelation()) {
            return RealValue.of(part, at::valueOf) > 0 ? TRUE : FALSE;
          }
          boolean isNumber =
              part.is(Fn.SIGN)
                  || part.is(Fn.STEP)
                  || (part instanceof Sym symbol && symbol.name().startsWith("#"));
          return isNumber ? decimal(RealValue.of(part, at::valueOf)) : part;
        });
  }

  /** Solves the transformed equations for the output, with an input of one. */
  private static Optional<TransferFunction> derived(
      OperatingPoint at, Sym s, UnaryOperator<Expr> written, boolean inNumbers) {
    Lineariser.Part part = at.model().part;
    Jacobian jacobian = at.model().lineariser.jacobian();
    int input = part.states().size();
    List<Sym> unknowns =
        IntStream.rangeClosed(0, input + part.taps().size())
            .mapToObj(i -> Sym.real("#" + i))
            .toList();
    // Symbols stand for dead times and for powers of sums, so that the algebra leaves them whole.
    Map<Expr, Sym> standIns = new LinkedHashMap<>();
    UnaryOperator<Expr> standIn =
        whole -> standIns.computeIfAbsent(whole, key -> Sym.real("#part " + standIns.size()));
    List<Expr> rows = new ArrayList<>(Collections.nCopies(unknowns.size(), ZERO));
    for (int k = 0; k < jacobian.entries().size(); k++) {
      int row = jacobian.sparsity().row(k);
      int column = jacobian.sparsity().column(k);
      if (row < rows.size()) {
        Expr term =
            mul(
                withWholeSums(written.apply(jacobian.entries().get(k)), standIn),
                column == input ? ONE : unknowns.get(column));
        rows.set(row, add(rows.get(row), term));
      }
    }

    for (int i = 0; i < rows.size(); i++) {
      Expr own = i < at.model().lineariser.differential() ? s : i < input ? ZERO : ONE;
      Expr through = ONE;
      if (i > input) {
        AutonomousSystem.Tap tap = part.taps().get(i - input - 1);
        through =
            tap.order() > 0
                ? pow(s, tap.order())
                : standIn.apply(exp(neg(mul(written.apply(tap.lag()), s))));
      }
      rows.set(i, sub(mul(own, unknowns.get(i)), mul(through, rows.get(i))));
    }
    Map<Sym, Expr> parts = new HashMap<>();
    standIns.forEach((whole, symbol) -> parts.put(symbol, whole));
    return LinearSystem.solve(rows, unknowns)
        .map(
            solved ->
                arranged(
                    solved.getOrDefault(unknowns.get(input), ZERO),
                    s,
                    inNumbers,
                    formula -> signed(formula.substitute(parts), at)));
  }

  private static Expr withWholeSums(Expr entry, UnaryOperator<Expr> standIn) {
    if (entry instanceof Pow && entry.base() instanceof Add && entry.exponent().isInteger()) {
      return pow(standIn.apply(entry.base()), entry.exponent());
    }
    return entry instanceof Add || entry instanceof Mul
        ? entry.map(part -> withWholeSums(part, standIn))
        : entry;
  }

  /** One polynomial in s over another; in numbers, the lower one leads with 1. */
  private static TransferFunction arranged(
      Expr quotient, Sym s, boolean inNumbers, UnaryOperator<Expr> finished) {
    Expr cancelled = Algebra.cancel(quotient);
    Expr below = Algebra.denominator(cancelled);
    List<Expr> powers = Algebra.coefficients(below, s).orElse(List.of(ONE));
    Expr lead = powers.get(powers.size() - 1);
    // The algebra clears decimals into large whole numbers, which are divided out again.
    Rational number = lead.terms().get(0).coefficient();
    boolean monic = inNumbers || Math.abs(number.doubleValue()) > 9;
    Expr divisor = monic ? num(number) : looksNegative(lead) ? MINUS_ONE : ONE;
    UnaryOperator<Expr> gathered =
        polynomial -> {
          Expr scaled = Algebra.expand(div(polynomial, divisor));
          if (inNumbers) {
            return add(
                scaled.terms().stream()
                    .map(
                        term ->
                            mul(
                                decimal(term.coefficient().doubleValue()),
                                term.withoutCoefficient()))
                    .toList());
          }
          return monic
              ? Algebra.collect(scaled, s)
              : mul(
                  Algebra.factor(scaled).factors().stream()
                      .map(f -> pow(Algebra.collect(f.base(), s), f.exponent()))
                      .toList());
        };
    return new TransferFunction(
        s,
        finished.apply(gathered.apply(Algebra.numerator(cancelled))),
        finished.apply(gathered.apply(below)),
        inNumbers);
  }

  private boolean agrees(OperatingPoint at) {
    Complex place = new Complex(0.6, 1.1).times(at.response().slowRate());
    Complex expected = at.response().at(place);
    Function<Sym, Complex> values =
        symbol -> symbol.equals(s) ? place : Complex.of(at.valueOf(symbol));
    Complex own = ComplexValue.of(above, values).over(ComplexValue.of(below, values));
    return own.minus(expected).abs() <= 1e-6 * expected.abs();
  }
}
