package org.odekit.symbolic.internal.risch;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.odekit.symbolic.internal.algebra.Kernels;
import org.odekit.symbolic.internal.poly.Fraction;
import org.odekit.symbolic.internal.poly.LinearRelations;
import org.odekit.symbolic.internal.poly.Poly;

/**
 * Differentiates rational functions of kernels, given the derivative of each kernel that varies.
 */
final class FieldDerivation {
  private final Kernels kernels;
  private final Map<Integer, Fraction> rates = new LinkedHashMap<>();

  FieldDerivation(Kernels kernels) {
    this.kernels = kernels;
  }

  void define(int variable, Fraction rate) {
    rates.put(variable, rate);
  }

  /** The derivatives, by variable, in the order of their definition. */
  Map<Integer, Fraction> rates() {
    return Collections.unmodifiableMap(rates);
  }

  boolean isConstant(int variable) {
    return !rates.containsKey(variable);
  }

  boolean isConstant(Fraction value) {
    return rates.keySet().stream().noneMatch(value::has);
  }

  Fraction of(Poly poly) {
    Fraction sum = Fraction.ZERO;
    for (int variable : poly.variables()) {
      Fraction rate = rates.get(variable);
      sum = rate == null ? sum : sum.add(Fraction.of(poly.derivative(variable)).multiply(rate));
    }
    return kernels.field().normal(sum);
  }

  Fraction of(Fraction value) {
    Fraction below = Fraction.of(value.denominator());
    return kernels
        .field()
        .divide(of(value.numerator()).subtract(value.multiply(of(value.denominator()))), below);
  }

  /** The logarithmic derivative. */
  Fraction relative(Fraction value) {
    return kernels.field().divide(of(value), value);
  }

  /** The constant weights that make the elements sum to zero. */
  List<List<Fraction>> relations(List<Fraction> elements) {
    return LinearRelations.of(elements, kernels.field(), this::isConstant);
  }
}
