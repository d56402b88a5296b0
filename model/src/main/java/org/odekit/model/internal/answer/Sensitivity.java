package org.odekit.model.internal.answer;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.numeric.internal.ivp.InitialValueSolver;

/**
 * Finds the numerical answers that hang on the integrator's own errors, as in a chaotic system or
 * near a separatrix. Each is asked again with looser tolerances; the difference, scaled down by as
 * much as they are looser, is about the error of the first.
 */
final class Sensitivity {
  private static final double PROMISED = 1e-6;
  private static final double USELESS = 3e-3;

  /** A value near zero is judged against this part of its curve's usual size. */
  private static final double NEAR_ZERO = 1e-2;

  private static final int SAMPLES = 16;

  private final Inquiry usual;
  private @Nullable Inquiry rough;

  Sensitivity(Inquiry usual) {
    this.usual = usual;
  }

  /** The answer, with a note if it has fewer than six sure digits, or none if it has under two. */
  Reading judged(Problem.Question question) {
    Reading reading = usual.answer(question);
    double error = error(question);
    if (error > USELESS && isPromised()) {
      return Reading.none(
          "it is too sensitive to be computed: the smallest errors grow until no digit is sure, as in a chaotic system");
    }
    long digits = (long) Math.max(0, -Math.log10(error));
    return error > (isPromised() ? PROMISED : USELESS)
        ? reading.noting(
            "it is very sensitive to small errors, so only about " + digits + " digits are sure")
        : reading;
  }

  /** Whether the answer has fewer digits than the default tolerances promise. */
  boolean fallsShort(Problem.Question question) {
    return isPromised() && error(question) > PROMISED;
  }

  private boolean isPromised() {
    Problem.Settings settings = usual.prepared().problem().settings();
    return settings.rtol().isEmpty() && settings.atol().isEmpty();
  }

  /** The largest relative error among the readings that the answer rests on. */
  private double error(Problem.Question question) {
    if (!usual.answer(question).exists()
        || usual.isExact()
        || usual.prepared().system().start().isEmpty()) {
      return 0;
    }
    List<Probe> probes = question.query().probes();
    if (probes.stream().anyMatch(p -> p instanceof Probe.Find || p instanceof Probe.Limit)) {
      return 0;
    }
    double error = 0;
    for (Problem.Question earlier : usual.prepared().problem().questions()) {
      error =
          question.query().formula().has(earlier.symbol())
              ? Math.max(error, error(earlier))
              : error;
    }
    for (Probe probe : probes) {
      double value = usual.constants().get(probe.result());
      double other = roughly(question, probe);
      // A crossing that only one run sees is a touch, which says nothing about sensitivity.
      double difference =
          Double.isNaN(other) ? 0 : Math.abs(value - other) / InitialValueSolver.ROUGHNESS;
      if (difference > PROMISED * Math.abs(value)) {
        error = Math.max(error, difference / (Math.abs(value) + NEAR_ZERO * usualSize(probe)));
      }
    }
    return error;
  }

  private double roughly(Problem.Question question, Probe probe) {
    if (rough == null) {
      rough = new Inquiry(usual.prepared().rougher(), usual.solution().values());
    }
    try {
      rough.answer(question);
      return rough.constants().get(probe.result());
    } catch (UnsolvableException failed) {
      return Double.NaN;
    }
  }

  private double usualSize(Probe probe) {
    Solution solution = usual.solution();
    double span = solution.to() - solution.from();
    if (probe instanceof Probe.When) {
      return 0;
    }
    if (probe instanceof Probe.Extreme extreme && extreme.location()) {
      // Of equal peaks, or along a plateau, any place is as good as another.
      return Double.POSITIVE_INFINITY;
    }
    DoubleUnaryOperator curve =
        solution.curve(Probes.formulas(probe).get(0), usual.constants())::value;
    double size =
        IntStream.range(0, SAMPLES)
            .mapToDouble(i -> Math.abs(curve.applyAsDouble(solution.from() + span * i / SAMPLES)))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    return probe instanceof Probe.Integral integral && !integral.mean() ? size * span : size;
  }
}
