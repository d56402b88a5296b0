package org.odekit.model.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.question.QuestionType;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.question.reading.SolvedCase;
import org.odekit.model.internal.solution.Reading;
import org.odekit.model.internal.solution.Solution;
import org.odekit.model.internal.solution.UnsolvableException;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.numeric.internal.progress.Progress;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Num;

/** Solves one case of a problem and answers its questions. */
public final class Questions {
  /** A longer formula tells a reader nothing. */
  private static final int LARGEST_SHOWN = 150;

  private Questions() {}

  /** Throws {@link UnsolvableException} if no solution can be given. */
  public static Findings answer(PreparedProblem prepared, Values values) {
    Inquiry inquiry = new Inquiry(prepared, values);
    Progress.begin("solving the equations");
    inquiry.solution();
    SureDigits sensitivity = new SureDigits(inquiry);
    if (prepared.problem().questions().stream().noneMatch(sensitivity::fallsShort)) {
      return findings(inquiry, sensitivity);
    }
    String reason = inquiry.solution().account().reason().orElseThrow();
    Progress.begin("solving again with finer tolerances");
    Inquiry finer = new Inquiry(prepared.finest(reason), values);
    return findings(finer, new SureDigits(finer));
  }

  private static Findings findings(Inquiry inquiry, SureDigits sensitivity) {
    PreparedProblem prepared = inquiry.prepared();
    Solution solution = inquiry.solution();
    List<String> warnings = new ArrayList<>(solution.beginning().stream().toList());
    solution
        .ending()
        .filter(why -> !solution.stopsAsAsked())
        .ifPresent(why -> warnings.add(why + "; the solution ends there"));
    warnings.addAll(LookupOverruns.of(inquiry.solved()));
    List<Answer> answers = new ArrayList<>();
    for (Problem.Question question : prepared.problem().questions()) {
      Reading reading = sensitivity.judged(question);
      String name = question.symbol().name();
      reading
          .note()
          .ifPresent(
              note -> warnings.add(name + (reading.exists() ? ": " : " has no answer: ") + note));
      SolvedCase solved = inquiry.solved();
      List<CurveMark> marks = new ArrayList<>();
      List<Solution> ownSolutions = new ArrayList<>();
      for (Probe probe : question.query().probes()) {
        double result = solved.constants().get(probe.result());
        if (!Double.isNaN(result)) {
          QuestionType.of(probe).mark(solved, result).ifPresent(marks::add);
          QuestionType.of(probe).ownSolution(solved, result).ifPresent(ownSolutions::add);
        }
      }
      answers.add(
          new Answer(
              question,
              reading.exists() ? OptionalDouble.of(reading.value()) : OptionalDouble.empty(),
              reading.note(),
              shown(question, reading, inquiry),
              List.copyOf(marks),
              ownSolutions.stream().findFirst()));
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
  public static double[] values(PreparedProblem prepared, Values values) {
    List<Query> own =
        prepared.problem().questions().stream().map(q -> new Query(q.symbol(), List.of())).toList();
    return values(prepared, values, own);
  }

  /** Why a query has no answer, if it has none. Throws as {@link #answer} does. */
  public static Optional<String> obstacle(PreparedProblem prepared, Values values, Query query) {
    Inquiry inquiry = new Inquiry(prepared, values);
    inquiry.solution();
    return inquiry.obstacle(query);
  }

  /** The values of any queries, which may use the answers to the problem's questions. */
  public static double[] values(PreparedProblem prepared, Values values, List<Query> queries) {
    Inquiry inquiry = new Inquiry(prepared, values);
    inquiry.solution();
    return queries.stream().mapToDouble(query -> inquiry.ask(query).value()).toArray();
  }
}
