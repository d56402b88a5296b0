package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * How the model was solved.
 *
 * @param method the kind of equation for a closed form, else the integrator
 * @param formulas a closed form by its unknowns, as plain text; an implicit one is an equation
 * @param latex the same in LaTeX
 * @param conditions the relations among the parameters under which the formulas hold
 * @param reason why the solution is numerical; empty for a closed form
 * @param steps those that a numerical solution took; 0 for a closed form
 */
public record SolutionOutcome(
    String method,
    Map<String, String> formulas,
    Map<String, String> latex,
    List<String> conditions,
    Optional<String> reason,
    long steps) {
  static SolutionOutcome of(ResultFields fields) {
    return new SolutionOutcome(
        fields.text("method"),
        fields.map("formulas", ResultFields::text),
        fields.map("latex", ResultFields::text),
        fields.texts("conditions"),
        fields.textIfAny("reason"),
        fields.count("steps"));
  }

  /** Whether the solution is a formula. */
  public boolean isClosedForm() {
    return reason.isEmpty();
  }
}
