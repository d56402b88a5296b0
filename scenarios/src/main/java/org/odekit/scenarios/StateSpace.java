package org.odekit.scenarios;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.odekit.model.internal.edit.KeyEdits;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.response.OperatingPoint;
import org.odekit.numeric.internal.linear.Linearisation;
import org.odekit.scenarios.internal.library.EditedScenario;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * Small deviations from a steady state, in SI units: x' = A x + B u and y = C x + D u, with one
 * input u and one output y. Immutable: each matrix is a fresh copy.
 */
public final class StateSpace {
  /** The question by which the reader checks the two names, and readies the input to be moved. */
  private static final String QUESTION = "state_space_gain";

  private final List<String> names;
  private final Linearisation linear;

  StateSpace(EditedScenario scenario, String output, String input) {
    StudyContext context =
        scenario
            .with(
                KeyEdits.NONE.set("questions", QUESTION, "gain(" + output + ", " + input + ", 0)"))
            .model(List.of());
    Probe probe =
        context.problem().questions().stream()
            .filter(question -> question.symbol().name().equals(QUESTION))
            .flatMap(question -> question.query().probes().stream())
            .findFirst()
            .orElseThrow();
    OperatingPoint point;
    try {
      point =
          context
              .prepared()
              .responses()
              .operatingPoint(context.values(), probe.subject(), (Sym) probe.points().get(0));
    } catch (UndefinedException none) {
      throw new NoSolutionException("the model cannot be linearised: " + none.getMessage());
    }
    linear = point.response().linearisation();
    if (!linear.channels().isEmpty()) {
      throw new NoSolutionException(
          "the response holds dead time or a derivative of its input, which four matrices cannot."
              + " Ask for its gain and phase.");
    }
    names = point.model().pathStates().stream().limit(linear.states()).map(Sym::name).toList();
  }

  /** What x holds: the states that the input moves and that move the output. */
  public List<String> stateNames() {
    return names;
  }

  /** The state matrix. */
  public DMatrixRMaj a() {
    return linear.a().copy();
  }

  /** The input matrix, of one column. */
  public DMatrixRMaj b() {
    return linear.b().copy();
  }

  /** The output matrix, of one row. */
  public DMatrixRMaj c() {
    return linear.c().copy();
  }

  /** The feedthrough, of one entry. */
  public DMatrixRMaj d() {
    return linear.d().copy();
  }
}
