package org.odekit.symbolic.internal.rational;

import static org.odekit.symbolic.internal.expr.Exprs.add;
import static org.odekit.symbolic.internal.expr.Exprs.atan;
import static org.odekit.symbolic.internal.expr.Exprs.call;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.ln;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.neg;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.algebra.Size;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Facts;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;
import org.odekit.symbolic.internal.poly.Field;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;
import org.odekit.symbolic.internal.poly.UniPoly;

/**
 * The sum of r(p)*ln(t - p) over the roots p of a polynomial, in real form and up to a constant.
 * Poles with the same residue share a logarithm, as in the method of Rothstein, Trager, Lazard and
 * Rioboo, and conjugate residues give Rioboo's continuous arctangents.
 *
 * <p>The polynomial's coefficients may depend on x, as long as the residues do not.
 */
public final class LogarithmicPart {
  private static final long RADICAL_STEPS = 400_000;

  private final RealConstants constants;
  private final Kernels kernels;
  private final int variable;
  private final Sym x;

  /** For polynomials in the kernel with this number. */
  public LogarithmicPart(RealConstants constants, int variable, Sym x) {
    this.constants = constants;
    this.kernels = constants.kernels();
    this.variable = variable;
    this.x = x;
  }

  /** The poles are the roots of a monic irreducible polynomial. */
  public LogSum of(UniPoly residue, UniPoly poles) {
    if (residue.degree() <= 0 || poles.degree() == 2) {
      return inRadicals(residue, poles).orElseThrow();
    }
    return constants
        .tentatively(RADICAL_STEPS, () -> inRadicals(residue, poles))
        .orElseGet(() -> LogSum.of(rootSum(residue, poles)));
  }

  /** The monic polynomial of least degree that vanishes at every residue. */
  public static UniPoly residueEquation(UniPoly residue, UniPoly poles) {
    return residueEquation(residue, poles, poles.degree()).orElseThrow();
  }

  private static Optional<UniPoly> residueEquation(
      UniPoly residue, UniPoly poles, int highestDegree) {
    int t = Math.max(residue.freeVariable(), poles.freeVariable());
    List<Fraction> powers = new ArrayList<>(List.of(Fraction.ONE));
    UniPoly power = poles.one();
    for (int degree = 1; degree <= highestDegree; degree++) {
      power = power.multiply(residue).remainder(poles);
      powers.add(power.toFraction(t));
      // The poles fall into sets of equal size, one for each residue.
      boolean possible = poles.degree() % degree == 0;
      List<List<Fraction>> relations =
          possible ? LinearRelations.of(powers, poles.field(), v -> v != t) : List.of();
      if (!relations.isEmpty()) {
        return Optional.of(UniPoly.of(poles.field(), relations.get(0)));
      }
    }
    return Optional.empty();
  }

  private boolean isConstant(UniPoly poly) {
    return poly.coefficients().stream().allMatch(c -> kernels.expr(c).freeOf(x));
  }

  private Optional<LogSum> inRadicals(UniPoly anyResidue, UniPoly anyPoles) {
    UniPoly poles = anyPoles.over(kernels.field());
    UniPoly residue = anyResidue.over(kernels.field()).remainder(poles);
    if (residue.degree() <= 0) {
      return Optional.of(
          logarithm(kernels.factored(residue.coefficient(0)), poles, hasNoRealRoot(poles)));
    }
    boolean constant = isConstant(poles);
    if (poles.degree() == 2 && constant) {
      Fraction mean = residue.shift(poles.centre()).coefficient(0);
      UniPoly offset = poles.monomial(Fraction.ONE, 1).add(poles.centre().negate());
      return Optional.of(
          pair(
              poles,
              mean,
              residue.leading(),
              constants.simplified(RealSplit.spread(poles)),
              offset,
              poles.one().negate()));
    }
    // Constant poles with a residue each are better split themselves.
    Optional<UniPoly> equation =
        residueEquation(residue, poles, constant ? poles.degree() / 2 : poles.degree());
    if (equation.isPresent() && equation.get().degree() == 2) {
      return Optional.of(twoResidues(residue, poles, equation.get()));
    }
    RealSplit split = new RealSplit(constants);
    Optional<LogSum> onCircle =
        constant
            ? PolesOnCircle.integrate(residue, poles, kernels.kernel(variable), constants)
            : Optional.empty();
    if (onCircle.isPresent() && poles.degree() != 4) {
      return onCircle;
    }
    Optional<List<UniPoly>> factors = constant ? split.of(poles) : Optional.empty();
    if (factors.isEmpty()) {
      factors =
          equation
              .flatMap(split::of)
              .map(parts -> parts.stream().map(part -> polesWith(part, residue, poles)).toList());
    }
    return factors.flatMap(parts -> ofFactors(residue, parts)).or(() -> onCircle);
  }

  private UniPoly polesWith(UniPoly equation, UniPoly residue, UniPoly poles) {
    Field field = kernels.field();
    return poles.over(field).gcd(equation.over(field).compose(residue.over(field)));
  }

  private Optional<LogSum> ofFactors(UniPoly residue, List<UniPoly> factors) {
    Optional<LogSum> sum = Optional.of(LogSum.EMPTY);
    for (UniPoly factor : factors) {
      sum = sum.flatMap(before -> inRadicals(residue, factor).map(before::plus));
    }
    return sum;
  }

  /** The factor of the poles at which the residue is w, a root of the equation. */
  private static UniPoly polesAt(int w, UniPoly equation, UniPoly residue, UniPoly poles) {
    Field extension = poles.field().withRootOf(equation.toFraction(w).numerator());
    return poles.over(extension).gcd(residue.over(extension).add(Fraction.variable(w).negate()));
  }

  private LogSum twoResidues(UniPoly residue, UniPoly poles, UniPoly equation) {
    int w = kernels.count();
    Fraction mean = equation.centre();
    List<Fraction> even = new ArrayList<>();
    List<Fraction> odd = new ArrayList<>();
    for (Fraction c :
        polesAt(w, equation.shift(mean), residue.add(mean.negate()), poles).coefficients()) {
      even.add(Fraction.of(c.numerator().coefficient(w, 0), c.denominator()));
      odd.add(Fraction.of(c.numerator().coefficient(w, 1), c.denominator()));
    }
    return pair(
        poles,
        mean,
        Fraction.ONE,
        RealSplit.spread(equation),
        UniPoly.of(poles.field(), even),
        UniPoly.of(poles.field(), odd));
  }

  /** The residue is mean ± scale*w at the roots of a ± w*b, where w^2 is the spread. */
  private LogSum pair(
      UniPoly poles, Fraction mean, Fraction scale, Fraction spread, UniPoly a, UniPoly b) {
    if (spread.isZero()) {
      throw new UndefinedException("two poles coincide by an identity among the constants");
    }
    boolean realRoots = constants.sign(spread, -1) > 0;
    Fraction square = realRoots ? spread : spread.negate();
    Expr root = constants.squareRoot(square);
    Expr weight = timesRoot(scale, root, square);
    LogSum sum = logarithm(kernels.factored(mean), poles, !realRoots);
    if (!realRoots) {
      return sum.plus(LogSum.of(arctangents(mul(2, weight), a, b, root, square)));
    }
    Fraction w = kernels.fraction(root);
    UniPoly whole = a.over(kernels.field());
    UniPoly part = b.over(kernels.field()).multiply(w);
    return sum.plus(logarithm(weight, whole.add(part), hasNoRealRoot(whole.add(part))))
        .plus(logarithm(neg(weight), whole.subtract(part), hasNoRealRoot(whole.subtract(part))));
  }

  private Expr timesRoot(Fraction factor, Expr root, Fraction square) {
    Expr product = mul(kernels.factored(factor), root);
    return root instanceof Num
        ? product
        : Size.shortest(
            product,
            div(
                kernels.factored(constants.simplified(kernels.field().multiply(factor, square))),
                root),
            Algebra.expand(product));
  }

  /** The weight times (i/2)*ln((a + i*root*b)/(a - i*root*b)), by arctangents of polynomials. */
  private Expr arctangents(Expr weight, UniPoly a, UniPoly b, Expr root, Fraction square) {
    UniPoly.Division division = a.divide(b);
    if (division.remainder().isZero()) {
      return mul(weight, atan(overRoot(division.quotient(), root, square)));
    }
    if (a.degree() < b.degree()) {
      return arctangents(weight, b.multiply(square.negate()), a, root, square);
    }
    UniPoly d = b.inverseModulo(a);
    UniPoly c = b.multiply(d).quotient(a);
    UniPoly argument = a.multiply(d).add(b.multiply(c).multiply(square));
    return add(
        mul(weight, atan(overRoot(argument, root, square))),
        arctangents(weight, d, c, root, square));
  }

  private Expr overRoot(UniPoly poly, Expr root, Fraction square) {
    Expr quotient = div(Algebra.factorTerms(kernels.expr(poly.toFraction(variable))), root);
    Expr product = mul(kernels.expr(poly.divide(square).toFraction(variable)), root);
    return Size.shortest(quotient, Algebra.expand(quotient), product, Algebra.expand(product));
  }

  private LogSum logarithm(Expr coefficient, UniPoly monic, boolean positive) {
    if (coefficient.isZero()) {
      return LogSum.EMPTY;
    }
    Fraction value = monic.toFraction(variable);
    Poly numerator = value.numerator().multiply(value.numerator().content().abs().reciprocal());
    boolean varies = kernels.expr(value.denominator()).has(x);
    Expr argument =
        Algebra.factorTerms(
            kernels.expr(
                varies ? Fraction.of(numerator, value.denominator()) : Fraction.of(numerator)));
    Expr scale =
        mul(
            argument.factors().stream()
                .filter(f -> f.freeOf(x) && Facts.isPositive(f) && !(f instanceof Num))
                .toList());
    argument = Algebra.expand(div(argument, scale));
    boolean keepsSign = varies || constants.provenSign(Fraction.of(value.denominator())) > 0;
    return LogSum.of(coefficient, argument, (positive && keepsSign) || constants.isComplex(value));
  }

  /** By Sturm's theorem, where the signs that it needs are known. */
  private boolean hasNoRealRoot(UniPoly monic) {
    boolean cheap =
        monic.degree() == 2 || monic.coefficients().stream().allMatch(c -> c.number().isPresent());
    if (monic.degree() % 2 == 1 || !cheap) {
      return false;
    }
    int roots = 0;
    int lastSign = 1;
    UniPoly previous = monic;
    UniPoly current = monic.derivative();
    while (!current.isZero()) {
      int sign = constants.provenSign(current.leading());
      if (sign == 0) {
        return false;
      }
      roots += (previous.degree() - current.degree()) % 2 == 1 ? sign * lastSign : 0;
      lastSign = sign;
      UniPoly next = previous.remainder(current).negate();
      previous = current;
      current = next;
    }
    return roots == 0;
  }

  /** Over the poles themselves if possible, since then no logarithm meets its branch cut. */
  private Expr rootSum(UniPoly residue, UniPoly poles) {
    Expr[] taken =
        IntStream.range(0, kernels.count()).mapToObj(kernels::kernel).toArray(Expr[]::new);
    Sym root = Sym.fresh("r", Sym.Domain.COMPLEX, taken);
    int w = kernels.variable(root);
    if (!isConstant(poles)) {
      UniPoly equation = residueEquation(residue, poles);
      Expr argument = kernels.expr(polesAt(w, equation, residue, poles).toFraction(variable));
      return call(
          Fn.ROOTSUM,
          kernels.expr(equation.toFraction(w).numerator().primitive()),
          mul(root, ln(argument)),
          root);
    }
    Fraction numerator = residue.multiply(poles.derivative()).remainder(poles).toFraction(w);
    Expr weight =
        Size.shortest(
            kernels.expr(residue.toFraction(w)),
            kernels.expr(numerator.divide(poles.derivative().toFraction(w))));
    return call(
        Fn.ROOTSUM,
        kernels.expr(poles.toFraction(w).numerator().primitive()),
        mul(weight, ln(sub(kernels.kernel(variable), root))),
        root);
  }
}
