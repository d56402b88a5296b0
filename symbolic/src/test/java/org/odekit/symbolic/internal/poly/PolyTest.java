package org.odekit.symbolic.internal.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PolyTest {
  private static final Poly X = Poly.variable(0);

  private static Poly random(Random random, int variables, int terms) {
    Poly sum = Poly.ONE;
    for (int i = 0; i < terms; i++) {
      Poly term = Poly.of(random.nextInt(1, 9) * (random.nextBoolean() ? 1 : -1));
      for (int variable = 0; variable < variables; variable++) {
        term = term.multiply(Poly.power(variable, random.nextInt(variables == 1 ? 6 : 3)));
      }
      sum = sum.add(term);
    }
    return sum.isZero() ? X : sum;
  }

  @Test
  void gcdHoldsThePlantedFactorAndLeavesCoprimeParts() {
    Random random = new Random(1);
    for (int i = 0; i < 120; i++) {
      int variables = 1 + i % 4;
      Poly shared = random(random, variables, 3);
      Poly a = shared.multiply(random(random, variables, 3));
      Poly b = shared.multiply(random(random, variables, 2));
      Poly gcd = Gcd.of(a, b);
      assertTrue(gcd.tryDivide(shared).isPresent());
      assertFalse(Subresultants.of(a.divide(gcd), b.divide(gcd), 0).resultant().isZero());
    }
  }

  @Test
  void factorsMultiplyBackAndEachDividesAPlantedOne() {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      int variables = 1 + i % 3;
      List<Poly> planted =
          List.of(
              random(random, variables, 3),
              random(random, variables, 2),
              random(random, variables, 2));
      Poly whole = planted.get(0).multiply(planted.get(1)).multiply(planted.get(2).pow(1 + i % 2));
      Factors factors = Factors.of(whole);
      Poly product = Poly.of(factors.unit());
      for (Power<Poly> power : factors.powers()) {
        product = product.multiply(power.base().pow(power.exponent()));
        assertTrue(planted.stream().anyMatch(p -> p.tryDivide(power.base()).isPresent()));
      }
      assertEquals(whole, product);
    }
  }

  @Test
  void powerLessOneHasAFactorForEachDivisor() {
    assertEquals(8, Factors.of(X.pow(30).subtract(Poly.ONE)).powers().size());
    assertEquals(1, Factors.of(X.pow(16).add(Poly.ONE)).powers().size());
  }

  @Test
  void resultantIsTheProductOfTheValuesAtTheRoots() {
    Poly roots = X.subtract(Poly.of(2)).multiply(X.add(Poly.of(3))).multiply(X.subtract(Poly.ONE));
    Poly other = X.pow(5).add(Poly.variable(1));
    Poly product = Poly.ONE;
    for (int root : new int[] {2, -3, 1}) {
      product = product.multiply(other.substitute(0, Poly.of(root)));
    }
    assertEquals(product, Subresultants.of(roots, other, 0).resultant());
    assertEquals(product.negate(), Subresultants.of(other, roots, 0).resultant());
  }

  @Test
  void invertsAndFactorsOverAnAlgebraicExtension() {
    Field cubic = Field.FREE.withRootOf(X.pow(3).subtract(Poly.of(2)));
    Fraction inverse = cubic.normal(Fraction.of(Poly.ONE, X.subtract(Poly.ONE)));
    assertEquals(Fraction.of(X.pow(2).add(X).add(Poly.ONE)), inverse);
    Field quadratic = Field.FREE.withRootOf(X.pow(2).subtract(Poly.of(2)));
    UniPoly quartic = UniPoly.of(quadratic, Poly.power(1, 4).add(Poly.ONE), 1);
    List<UniPoly> halves = FieldFactors.split(quartic);
    assertEquals(2, halves.size());
    assertEquals(quartic, halves.get(0).multiply(halves.get(1)));
  }
}
