package org.odekit.scenarios;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.batch.BlockEvaluator;
import org.odekit.model.internal.batch.CaseFunction;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.problem.Query;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.library.EditedScenario;
import org.odekit.scenarios.internal.library.NameInUnit;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A model as a function from the values of some parameters to some answers, in the units that
 * {@link Study#compile} was given. It is solved and compiled once, and any number of threads may
 * then call it. Its answers are those that a sweep would give.
 */
public final class CompiledModel {
  private static final int BLOCK = CaseFunction.BLOCK;

  private final List<String> parameters;
  private final ShownUnit[] parameterUnits;
  private final ShownUnit[] answerUnits;
  private final ThreadLocal<Workspace> workspaces;

  /** One thread's block of cases, in SI units. */
  private static final class Workspace {
    final BlockEvaluator evaluator;
    final double[][] parameters;
    final double[][] answers;
    final @Nullable String[] failures = new String[BLOCK];

    Workspace(CaseFunction function, int parameterCount, int answerCount) {
      evaluator = function.evaluator();
      parameters = new double[parameterCount][BLOCK];
      answers = new double[answerCount][BLOCK];
    }
  }

  CompiledModel(EditedScenario scenario, List<String> takes, List<String> gives) {
    List<NameInUnit> inputs = NameInUnit.all("parameter", takes);
    List<NameInUnit> outputs = NameInUnit.all("answer", gives);
    StudyContext context = scenario.model(inputs.stream().map(NameInUnit::name).toList());
    List<Query> queries = outputs.stream().map(each -> each.query(context.problem())).toList();
    parameters = inputs.stream().map(each -> each.name().text()).toList();
    parameterUnits = units(inputs, context.model());
    answerUnits = units(outputs, context.model());
    CaseFunction function =
        CaseFunction.of(
            context.prepared(),
            context.values(),
            parameters.stream().map(Sym::real).toList(),
            queries);
    workspaces =
        ThreadLocal.withInitial(() -> new Workspace(function, inputs.size(), queries.size()));
  }

  private static ShownUnit[] units(List<NameInUnit> names, Checked model) {
    return names.stream().map(each -> each.unitIn(model)).toArray(ShownUnit[]::new);
  }

  /**
   * The answers of one case, with NaN for a question that has none.
   *
   * @throws IllegalArgumentException unless there is one finite value for each parameter
   * @throws NoSolutionException if the model cannot be solved with these values
   */
  public double[] apply(double... values) {
    Workspace work = workspaces.get();
    load(values, work, 0);
    work.evaluator.evaluate(work.parameters, 1, work.answers, work.failures);
    String failure = work.failures[0];
    if (failure != null) {
      throw new NoSolutionException(failure);
    }
    return answers(work, 0);
  }

  /**
   * The answers of many cases, a row for each. This is faster than one at a time, and uses only the
   * calling thread. A case that cannot be solved has NaN throughout; {@link #apply} says why.
   *
   * @throws IllegalArgumentException unless each row has one finite value for each parameter
   */
  public double[][] applyAll(double[][] cases) {
    Workspace work = workspaces.get();
    double[][] answers = new double[cases.length][];
    for (int first = 0; first < cases.length; first += BLOCK) {
      int count = Math.min(BLOCK, cases.length - first);
      for (int row = 0; row < count; row++) {
        load(cases[first + row], work, row);
      }
      work.evaluator.evaluate(work.parameters, count, work.answers, work.failures);
      for (int row = 0; row < count; row++) {
        answers[first + row] = answers(work, row);
      }
    }
    return answers;
  }

  private void load(double[] values, Workspace work, int row) {
    boolean sound = values.length == parameterUnits.length;
    for (int k = 0; sound && k < values.length; k++) {
      sound = Double.isFinite(values[k]);
      work.parameters[k][row] = parameterUnits[k].toSi(values[k]);
    }
    if (!sound) {
      throw new IllegalArgumentException(
          "a case needs one finite value for each of "
              + parameters
              + ", not "
              + Arrays.toString(values));
    }
  }

  private double[] answers(Workspace work, int row) {
    double[] answers = new double[answerUnits.length];
    for (int k = 0; k < answers.length; k++) {
      answers[k] = answerUnits[k].fromSi(work.answers[k][row]);
    }
    return answers;
  }
}
