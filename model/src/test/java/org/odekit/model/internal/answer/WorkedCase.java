package org.odekit.model.internal.answer;

import java.util.ArrayList;
import java.util.List;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Account;
import org.odekit.model.internal.solution.Values;
import org.odekit.model.internal.solve.PreparedProblem;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.syntax.Lowering;

/**
 * A problem with known answers. In a file, a block of lines holds its title (and after a bar, the
 * kind of solution), its statements, and its questions, each with {@code => value}. The value is a
 * formula, or {@code none: words of the note}. Before it may stand {@code exact:} if only a closed
 * form can give it, or {@code loose:} if it is a double root, which has half the digits.
 */
record WorkedCase(String title, String kind, List<String> statements, List<String> expected) {
  static List<WorkedCase> parse(String text) {
    List<WorkedCase> cases = new ArrayList<>();
    for (String block : text.split("\n\n", -1)) {
      List<String> lines = block.lines().filter(line -> !line.startsWith("#")).toList();
      if (lines.isEmpty()) {
        continue;
      }
      String[] head = (lines.get(0) + " | ").split(" \\| ", -1);
      WorkedCase next = new WorkedCase(head[0], head[1], new ArrayList<>(), new ArrayList<>());
      for (String line : lines.subList(1, lines.size())) {
        String[] parts = line.split(" => ", 2);
        if (parts.length == 1) {
          next.statements.addAll(List.of(line.split("; ", -1)));
        } else {
          next.expected.add(parts[1]);
          next.statements.add("ask: q" + next.expected.size() + " = " + parts[0]);
        }
      }
      cases.add(next);
    }
    return cases;
  }

  Findings solve(Problem.Method method) {
    List<String> asked = new ArrayList<>(statements);
    for (int i = 0; method == Problem.Method.NUMERIC && i < expected.size(); i++) {
      if (expected.get(i).startsWith("exact: ")) {
        asked.set(asked.size() - expected.size() + i, "ask: q" + (i + 1) + " = 0");
      }
    }
    Problem problem = Problems.of(method, asked.toArray(String[]::new));
    return Questions.answer(new PreparedProblem(problem), Values.of(problem));
  }

  /** What is wrong with the findings. */
  List<String> faults(Findings findings, Problem.Method method) {
    List<String> faults = new ArrayList<>();
    Account account = findings.solution().account();
    if (method == Problem.Method.AUTO
        && !kind.isEmpty()
        && account.isClosedForm() != kind.equals("closed")) {
      faults.add("not " + kind + ": " + account.reason());
    }
    for (int i = 0; i < expected.size(); i++) {
      String wanted = expected.get(i);
      if (account.isClosedForm() || !wanted.startsWith("exact: ")) {
        double tolerance =
            wanted.startsWith("loose: ") ? 1e-4 : account.isClosedForm() ? 1e-10 : 1e-6;
        Answer answer = findings.answers().get(i);
        if (!matches(answer, wanted.replaceFirst("^(exact|loose): ", ""), tolerance)) {
          faults.add(
              "q" + (i + 1) + " is " + answer.value() + " " + answer.note() + ", not " + wanted);
        }
      }
    }
    return faults;
  }

  private static boolean matches(Answer answer, String wanted, double tolerance) {
    if (wanted.startsWith("none: ")) {
      return answer.value().isEmpty() && answer.note().orElseThrow().contains(wanted.substring(6));
    }
    double value = PreciseValue.of(Lowering.read(wanted));
    return Math.abs(answer.value().orElse(Double.NaN) - value)
        <= tolerance * (value == 0 ? 1 : Math.abs(value));
  }

  @Override
  public String toString() {
    return title;
  }
}
