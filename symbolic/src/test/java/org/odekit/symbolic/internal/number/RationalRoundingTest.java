package org.odekit.symbolic.internal.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.budget.Budget;

class RationalRoundingTest {
  @Test
  void longFractionsRoundToTheNearestDouble() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      BigInteger top = new BigInteger(1 + random.nextInt(400), random).subtract(BigInteger.TEN);
      Rational value =
          Rational.of(top, new BigInteger(60 + random.nextInt(400), random).add(BigInteger.ONE));
      assertEquals(value.toBigDecimal(new MathContext(60)).doubleValue(), value.doubleValue());
    }
  }

  @Test
  void aHugePowerDrawsOnTheBudget() {
    assertTrue(
        Budget.within(100_000, () -> Rational.of(123_456_789, 987_654_321).pow(1500)).isEmpty());
  }
}
