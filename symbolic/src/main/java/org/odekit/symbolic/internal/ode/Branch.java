package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/**
 * One family of solutions, or one singular solution.
 *
 * @param equations one for each unknown, in the system's order
 * @param conditions the relations that it needs
 */
public record Branch(List<Equation> equations, List<Expr> conditions) {
  /** Explicit if the left side is the unknown, and the right side is free of it. */
  public record Equation(Expr left, Expr right) {
    public Syntax shown() {
      return Layout.EXACT.equation(left, right);
    }

    public Expr residual() {
      return sub(left, right);
    }

    public boolean isExplicit() {
      return left instanceof Sym && right.freeOf(left);
    }
  }

  public static Branch explicit(Sym y, Expr value) {
    return new Branch(List.of(new Equation(y, value)), List.of());
  }

  /** The conditions that every branch has. */
  public static List<Expr> sharedConditions(List<Branch> branches) {
    return branches.get(0).conditions().stream()
        .filter(c -> branches.stream().allMatch(b -> b.conditions().contains(c)))
        .toList();
  }

  public boolean isExplicit() {
    return equations.stream().allMatch(Equation::isExplicit);
  }

  /** The formula of each unknown of an explicit branch. */
  public Map<Sym, Expr> formulas() {
    Map<Sym, Expr> formulas = new LinkedHashMap<>();
    equations.forEach(equation -> formulas.put((Sym) equation.left(), equation.right()));
    return formulas;
  }

  public Branch map(UnaryOperator<Expr> change) {
    return new Branch(
        equations.stream()
            .map(e -> new Equation(change.apply(e.left()), change.apply(e.right())))
            .toList(),
        conditions);
  }

  public Branch given(Collection<Expr> more) {
    return new Branch(
        equations, Stream.concat(conditions.stream(), more.stream()).distinct().toList());
  }

  public boolean has(Expr part) {
    return equations.stream().anyMatch(e -> e.left().has(part) || e.right().has(part));
  }

  public static Branch explicit(List<Sym> unknowns, Map<Sym, Expr> formulas) {
    return new Branch(
        unknowns.stream().map(y -> new Equation(y, y.substitute(formulas))).toList(), List.of());
  }

  /** Replaces symbols in the conditions too. */
  public Branch substitute(Map<Sym, Expr> values) {
    return new Branch(
        map(side -> side.substitute(values)).equations(),
        conditions.stream().map(c -> c.substitute(values)).toList());
  }

  public boolean hasIntegral() {
    return equations.stream()
        .anyMatch(e -> e.left().has(Fn.INTEGRAL) || e.right().has(Fn.INTEGRAL));
  }

  public Branch without(Predicate<Expr> needless) {
    return new Branch(equations, conditions.stream().filter(needless.negate()).toList());
  }
}
