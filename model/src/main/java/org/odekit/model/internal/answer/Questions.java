package org.odekit.model.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.Prepared;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;

/** Solves one case of a problem and answers its questions. */
public final class Questions {
  /** A longer formula tells a reader nothing. */
  private static final int LARGEST_SHOWN = 150;

  private Questions() {}

  /** Throws {@link UnsolvableException} if no solution can be given. */
  public static Findings answer(Prepared prepared, Values values) {
    Inquiry inquiry = new Inquiry(prepared, values);

    Sensitivity sensitivity = new Sensitivity(inquiry);
    if (prepared.problem().questions().stream().noneMatch(sensitivity::fallsShort)) {
      return findings(inquiry, sensitivity);
    }
    String reason = inquiry.solution().account().reason().orElseThrow();
    Inquiry finer = new Inquiry(prepared.finest(reason), values);
    return findings(finer, new Sensitivity(finer));
  }

  private static Findings findings(Inquiry inquiry, Sensitivity sensitivity) {
    Prepared prepared = inquiry.prepared();
    Solution solution = inquiry.solution();
    List<String> warnings = new ArrayList<>(solution.beginning().stream().toList());
    solution.ending().ifPresent(why -> warnings.add(why + "; the solution ends there"));
    List<Answer> answers = new ArrayList<>();
    for (Problem.Question question : prepared.problem().questions()) {
      Reading reading = sensitivity.judged(question);
      String name = question.symbol().name();
      reading
          .note()
          .ifPresent(
              note -> warnings.add(name + (reading.exists() ? ": " : " has no answer: ") + note));
      List<Probe> probes = question.query().probes();
      answers.add(
          new Answer(
              question,
              reading.exists() ? OptionalDouble.of(reading.value()) : OptionalDouble.empty(),
              reading.note(),
              shown(question, reading, inquiry),
              probes.stream().flatMap(probe -> Marks.of(probe, inquiry).stream()).toList(),
              probes.stream().flatMap(probe -> inquiry.eigenfunction(probe).stream()).findFirst()));
    }
    return new Findings(solution, answers, warnings);
  }

  /** An answer that merely combines earlier ones keeps their names. */
  private static Optional<Expr> shown(Problem.Question question, Reading reading, Inquiry inquiry) {
    Optional<Expr> formula =
        question.query().probes().isEmpty()
            ? reading.formula().map(written -> question.query().formula())
            : inquiry
                .prepared()
                .closedForms()
                .formulas()
                .tidy(reading, inquiry.constants())
                .formula();
    return formula.filter(f -> !(f instanceof Num) && f.size() <= LARGEST_SHOWN);
  }

  /** The answers' values alone, with NaN where there is none. Throws as {@link #answer} does. */
  public static double[] values(Prepared prepared, Values values) {
    Inquiry inquiry = new Inquiry(prepared, values);
    inquiry.solution();
    return prepared.problem().questions().stream()
        .mapToDouble(q -> inquiry.answer(q).value())
        .toArray();
  }
}
