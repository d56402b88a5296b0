package org.odekit.symbolic.internal.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Sym;

/** The order in which a reader expects the terms of a sum and the factors of a product. */
final class TermOrder {
  private static final Pattern ARBITRARY_CONSTANT = Pattern.compile("C\\d+");

  private TermOrder() {}

  /** Arbitrary constants' terms, then polynomial terms by falling degree, then the rest. */
  static List<Expr> terms(Expr sum, boolean rising) {
    int direction = rising ? 1 : -1;
    List<Expr> terms = new ArrayList<>(sum.terms());
    terms.sort(
        Comparator.comparingInt(TermOrder::group)
            .thenComparingInt(TermOrder::constantNumber)
            .thenComparingInt(term -> -derivativeOrder(term))
            .thenComparingDouble(term -> direction * degree(term, TermOrder::isVariable))
            .thenComparingInt(term -> term instanceof Num ? 2 : term.isConstant() ? 1 : 0)
            .thenComparingDouble(term -> direction * Math.max(1, degree(term, base -> true)))
            .thenComparing(TermOrder::leadingFactor));
    return terms;
  }

  /** Numbers, constants, variables, brackets, then functions. */
  static List<Expr> factors(List<Expr> factors) {
    List<Expr> sorted = new ArrayList<>(factors);
    sorted.sort(Comparator.comparingInt(TermOrder::place).thenComparing(Expr::base));
    return sorted;
  }

  /** Constants are taken as signed, so a symbol that may have either sign is a variable. */
  static boolean isVariable(Expr value) {
    return value instanceof Sym symbol
            && symbol.domain() != Sym.Domain.POSITIVE
            && symbol.domain() != Sym.Domain.NEGATIVE
            && constantNumber(value) == 0
        || value instanceof Sym named && (named.name().equals("x") || named.name().equals("t"));
  }

  private static int group(Expr term) {
    if (constantNumber(term) > 0) {
      return term.withoutCoefficient() instanceof Sym ? 3 : 0;
    }
    return !term.isConstant() && term.any(node -> node instanceof Call && !node.isConstant())
        ? 2
        : 1;
  }

  private static int constantNumber(Expr term) {
    for (Expr factor : term.factors()) {
      if (factor instanceof Sym symbol
          && symbol.name().length() < 8
          && ARBITRARY_CONSTANT.matcher(symbol.name()).matches()) {
        return Integer.parseInt(symbol.name().substring(1));
      }
    }
    return 0;
  }

  private static int derivativeOrder(Expr term) {
    return term.factors().stream()
        .mapToInt(f -> f.base() instanceof Sym s ? s.order() : 0)
        .max()
        .orElse(0);
  }

  private static double degree(Expr term, Predicate<Expr> counted) {
    double degree = 0;
    for (Expr factor : term.factors()) {
      if (!factor.isConstant() && !(factor.base() instanceof Call) && factor.base().any(counted)) {
        degree += factor.exponent() instanceof Num n ? n.value().doubleValue() : 1;
      }
    }
    return degree;
  }

  private static Expr leadingFactor(Expr term) {
    return factors(term.withoutCoefficient().factors()).stream()
        .filter(f -> !f.isConstant())
        .findFirst()
        .orElse(term)
        .base();
  }

  private static int place(Expr factor) {
    Expr base = factor.base();
    if (base.isConstant() && !(base instanceof Call) && factor.exponent().isConstant()) {
      return base instanceof Num ? 0 : 1;
    }
    if (base instanceof Sym symbol) {
      return constantNumber(base) > 0 ? 2 : isVariable(base) ? 5 + Math.min(symbol.order(), 1) : 3;
    }
    if (base instanceof Call) {
      return base.any(TermOrder::isVariable) ? 9 : 8;
    }
    return base.any(TermOrder::isVariable) ? 7 : 4;
  }
}
