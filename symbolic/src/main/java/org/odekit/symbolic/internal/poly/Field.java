package org.odekit.symbolic.internal.poly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Rational functions in which some variables are algebraic over the lower ones. A normal element
 * has each of them below its relation's degree, and none in its denominator; sums of normal
 * elements are normal. If a relation turns out reducible, a division may throw {@link
 * UndefinedException}, but no result is wrong.
 */
public final class Field {
  /** No variable is algebraic. */
  public static final Field FREE = new Field(List.of());

  private final List<Poly> relations;

  private Field(List<Poly> relations) {
    this.relations = relations;
  }

  /** This with the main variable of the polynomial made one of its roots. */
  public Field withRootOf(Poly relation) {
    List<Poly> extended = new ArrayList<>(relations);
    extended.add(relation);
    extended.sort(Comparator.comparingInt(poly -> -poly.mainVariable()));
    return new Field(List.copyOf(extended));
  }

  /** The polynomials that vanish, the one for the highest variable first. */
  public List<Poly> relations() {
    return relations;
  }

  /** Lowers the degrees by the relations, and leaves roots in the denominator. */
  public Fraction reduce(Fraction value) {
    Fraction reduced = value;
    for (Poly relation : relations) {
      int root = relation.mainVariable();
      if (Math.max(reduced.numerator().degree(root), reduced.denominator().degree(root))
          >= relation.degree(root)) {
        reduced =
            remainder(reduced.numerator(), relation)
                .divide(remainder(reduced.denominator(), relation));
      }
    }
    return reduced;
  }

  private static Fraction remainder(Poly poly, Poly relation) {
    int root = relation.mainVariable();
    int steps = Math.max(0, poly.degree(root) - relation.degree(root) + 1);
    return Fraction.of(
        Subresultants.pseudoRemainder(poly, relation, root), relation.leading(root).pow(steps));
  }

  public Fraction normal(Fraction value) {
    Fraction normal = reduce(value);
    for (Poly relation : relations) {
      int root = relation.mainVariable();
      if (normal.denominator().has(root)) {
        Fraction inverse = inverse(normal.denominator(), relation);
        normal = reduce(Fraction.of(normal.numerator()).multiply(inverse));
      }
    }
    return normal;
  }

  /** The inverse, with the relation's root out of its denominator. */
  private Fraction inverse(Poly poly, Poly relation) {
    int root = relation.mainVariable();
    if (relation.degree(root) == 2) {
      Fraction trace = Fraction.of(relation.coefficient(root, 1), relation.leading(root)).negate();
      Fraction conjugate =
          Fraction.of(poly).substitute(root, trace.subtract(Fraction.variable(root)));
      return conjugate.divide(reduce(conjugate.multiply(Fraction.of(poly))));
    }
    return UniPoly.of(this, poly, root)
        .inverseModulo(UniPoly.of(this, relation, root))
        .toFraction(root);
  }

  public Fraction multiply(Fraction a, Fraction b) {
    return normal(a.multiply(b));
  }

  public Fraction divide(Fraction a, Fraction b) {
    return normal(a.divide(b));
  }
}
