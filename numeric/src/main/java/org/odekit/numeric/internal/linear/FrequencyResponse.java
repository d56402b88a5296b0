package org.odekit.numeric.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.odekit.symbolic.internal.special.Complex;

/** A linearisation's transfer function G(s), in numbers. For one thread. */
public final class FrequencyResponse {
  /** The part of the slowest pole at which G stands for G(0), to about its square. */
  private static final double NEARLY_STILL = 1e-5;

  private final Linearisation linear;
  private final Spectrum spectrum;
  private final List<Complex> poles;
  private final double deadTime;
  private final DMatrixRMaj system;

  /** The states and the channels: all the indices of the system but the input's. */
  private final int[] unknowns;

  /** For each of them, those that its equation holds. */
  private final int[][] pattern;

  private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
      LinearSolverFactory_DSCC.lu(FillReducing.NONE);

  public FrequencyResponse(Linearisation linear, Spectrum spectrum) {
    this.linear = linear;
    this.spectrum = spectrum;
    this.poles = spectrum.values();
    this.deadTime = linear.channels().stream().mapToDouble(Linearisation.Channel::delay).sum();
    this.system = linear.system();
    this.unknowns = IntStream.range(0, system.numRows).filter(i -> i != linear.states()).toArray();
    this.pattern = new int[unknowns.length][];
    Arrays.setAll(
        pattern,
        i ->
            IntStream.range(0, unknowns.length)
                .filter(j -> i == j || system.get(unknowns[i], unknowns[j]) != 0)
                .toArray());
  }

  public Linearisation linearisation() {
    return linear;
  }

  /** The eigenvalues, of which some may cancel against zeros. */
  public Spectrum spectrum() {
    return spectrum;
  }

  /** The sum of the channels' delays. */
  public double deadTime() {
    return deadTime;
  }

  /** An angular frequency below every pole but those at zero, and below the dead time's. */
  public double slowRate() {
    double lag =
        deadTime() + poles.stream().filter(p -> !p.isZero()).mapToDouble(p -> 1 / p.abs()).sum();
    return lag > 0 ? 1 / lag : 1;
  }

  /** G(iw); not finite at a pole. At w = 0, a pole that a conserved total brings is cancelled. */
  public Complex atFrequency(double w) {
    if (w != 0 || poles.stream().noneMatch(Complex::isZero)) {
      return at(new Complex(0, w));
    }
    Complex near = at(new Complex(0, NEARLY_STILL * slowRate()));
    double growth = near.abs() / at(new Complex(0, 2 * NEARLY_STILL * slowRate())).abs();
    return near.isZero() || growth < 0.7
        ? Complex.ZERO
        : growth < 1.4 ? Complex.of(near.re()) : Complex.NAN;
  }

  /** G(s), by solving for the states and the channels, each as a pair of real numbers. */
  public Complex at(Complex s) {
    int n = linear.states();
    int size = 2 * unknowns.length;
    Complex result = Complex.of(system.get(n, n));
    if (size == 0) {
      return result;
    }
    Complex[] factors = new Complex[unknowns.length];
    Arrays.setAll(factors, i -> i < n ? Complex.ONE : through(linear.channels().get(i - n), s));
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, 8 * size);
    DMatrixRMaj given = new DMatrixRMaj(size, 1);
    for (int i = 0; i < unknowns.length; i++) {
      for (int j : pattern[i]) {
        Complex own = i != j ? Complex.ZERO : i < n ? s : Complex.ONE;
        Complex value = own.minus(factors[i].times(system.get(unknowns[i], unknowns[j])));
        entries.addItem(2 * i, 2 * j, value.re());
        entries.addItem(2 * i, 2 * j + 1, -value.im());
        entries.addItem(2 * i + 1, 2 * j, value.im());
        entries.addItem(2 * i + 1, 2 * j + 1, value.re());
      }
      given.set(2 * i, factors[i].re() * system.get(unknowns[i], n));
      given.set(2 * i + 1, factors[i].im() * system.get(unknowns[i], n));
    }
    if (!solver.setA(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null))) {
      return Complex.NAN;
    }
    DMatrixRMaj found = new DMatrixRMaj(size, 1);
    solver.solve(given, found);
    for (int j = 0; j < unknowns.length; j++) {
      Complex value = new Complex(found.get(2 * j), found.get(2 * j + 1));
      result = result.plus(value.times(system.get(n, unknowns[j])));
    }
    return result;
  }

  private static Complex through(Linearisation.Channel channel, Complex s) {
    Complex factor = s.times(-channel.delay()).exp();
    for (int k = 0; k < channel.order(); k++) {
      factor = factor.times(s);
    }
    return factor;
  }

  /** The eigenvalues towards which G grows, which leaves out those that a zero cancels. */
  public List<Complex> poles() {
    return poles.stream()
        .filter(
            pole -> {
              double nearest =
                  poles.stream()
                      .mapToDouble(other -> other.minus(pole).abs())
                      .filter(gap -> gap > 1e-3 * pole.abs())
                      .reduce(Math.max(pole.abs(), slowRate()), Math::min);
              return !(at(pole.plus(1e-7 * nearest)).abs()
                  < 1.01 * at(pole.plus(1e-6 * nearest)).abs());
            })
        .toList();
  }
}
