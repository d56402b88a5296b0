package org.odekit.numeric.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.special.Complex;

class LinearisationTest {
  private static final DMatrixRMaj NO_INVARIANTS = new DMatrixRMaj(0, 1);

  @Test
  void eigenvaluesDoNotDependOnTheUnits() {
    // The companion matrix of (s + 1)(s + 2)(s + 3), with its states in units 1e9 apart.
    double[][] rows = {{0, 1e9, 0}, {0, 0, 1e9}, {-6e-18, -11e-9, -6}};
    List<Complex> found = Spectrum.of(new DMatrixRMaj(rows)).orElseThrow().values();
    assertArrayEquals(
        new double[] {-1, -2, -3}, found.stream().mapToDouble(Complex::re).toArray(), 1e-12);
  }

  @Test
  void aDoubleZeroIsNotSplitIntoAGrowingMode() {
    double[][] freeMasses = {{0, 1, 0, 0}, {-0.7, 0, 0.7, 0}, {0, 0, 0, 1}, {0.3, 0, -0.3, 0}};
    Spectrum spectrum = Spectrum.of(new DMatrixRMaj(freeMasses)).orElseThrow();
    assertEquals(0, spectrum.growing());
    assertEquals(2, spectrum.values().stream().filter(Complex::isZero).count());
  }

  @Test
  void everyRootOfADelayedLoopMeetsItsCharacteristicEquation() {
    SplittableRandom random = new SplittableRandom(7);
    for (int trial = 0; trial < 10; trial++) {
      double own = random.nextDouble(-3, 1);
      double feedback = random.nextDouble(-4, -0.5);
      double delay = random.nextDouble(0.2, 3);
      DMatrixRMaj jacobian =
          new DMatrixRMaj(new double[][] {{own, 1, feedback}, {1, 0, 0}, {1, 0, 0}});
      Linearisation linear =
          Linearisation.of(jacobian, 1, List.of(new Linearisation.Channel(delay, 0))).orElseThrow();
      List<Complex> roots = linear.spectrum(NO_INVARIANTS).orElseThrow().values();
      assertFalse(roots.isEmpty());
      for (Complex s : roots) {
        assertEquals(
            0, s.plus(-own).minus(s.times(-delay).exp().times(feedback)).abs(), 1e-6 * s.abs());
      }
    }
  }
}
