package org.odekit.model.internal.answer;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.question.QuestionType;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.numeric.internal.ivp.InitialValueSolver;
import org.odekit.numeric.internal.progress.Progress;

/**
 * Finds the numerical answers that hang on the integrator's own errors, as in a chaotic system or
 * near a separatrix. Each is asked again with looser tolerances; the difference, scaled down by as
 * much as they are looser, is about the error of the first.
 */
final class SureDigits {
  private static final double PROMISED = 1e-6;
  private static final double USELESS = 3e-3;

  /** A value near zero is judged against this part of its curve's usual size. */
  private static final double NEAR_ZERO = 1e-2;

  private final Inquiry usual;
  private @Nullable Inquiry rough;

  SureDigits(Inquiry usual) {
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
    Progress.begin("answering " + question.symbol().name());
    if (!usual.answer(question).exists()
        || usual.isExact()
        || usual.prepared().system().start().isEmpty()) {
      return 0;
    }
    List<Probe> probes = question.query().probes();
    if (probes.stream().anyMatch(p -> p.residual().isPresent() || p.isEndless())) {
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
      OptionalDouble usualSize = QuestionType.of(probe).usualSize(usual.solved());
      double value = usual.constants().get(probe.result());
      double other = usualSize.isPresent() ? roughly(question, probe) : Double.NaN;
      // A crossing that only one run sees is a touch, which says nothing about sensitivity.
      double difference =
          Double.isNaN(other) ? 0 : Math.abs(value - other) / InitialValueSolver.ROUGHNESS;
      // A time counts from the span's start, wherever the clock's zero lies.
      boolean isTime = probe.kind().measure == ProbeKind.Measure.TIME;
      double size = Math.abs(isTime ? value - usual.solution().from() : value);
      if (difference > PROMISED * size + Math.ulp(value)) {
        error = Math.max(error, difference / (size + NEAR_ZERO * usualSize.orElse(0)));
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
}
