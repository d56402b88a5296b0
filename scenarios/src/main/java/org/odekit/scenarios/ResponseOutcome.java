package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hipparchus.complex.Complex;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * The transfer function behind a question's gain or phase.
 *
 * @param output the unknown or definition that responds
 * @param input the parameter that is moved
 * @param formula G(s) as plain text, if it has a formula
 * @param latex the same in LaTeX
 * @param steadyValues the states that the formula names, at the steady state
 * @param poles with dead time, only the rightmost
 * @param poleUnit such as "1/s"
 */
public record ResponseOutcome(
    String output,
    String input,
    Optional<String> formula,
    Optional<String> latex,
    Map<String, Quantity> steadyValues,
    List<Complex> poles,
    String poleUnit) {
  static ResponseOutcome of(ResultFields fields, UnaryOperator<String> unitOf) {
    return new ResponseOutcome(
        fields.text("output"),
        fields.text("input"),
        fields.textIfAny("formula"),
        fields.textIfAny("latex"),
        fields.quantities("steady_values", unitOf),
        fields.roots("poles"),
        fields.text("pole_unit"));
  }
}
