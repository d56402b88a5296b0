package org.odekit.scenarios;

import java.util.Optional;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * What became of a question.
 *
 * @param value empty if there is no answer
 * @param formula the answer in terms of the parameters and earlier answers, if it has a formula
 * @param note why there is no answer, or what a reader of it should know
 */
public record QuestionOutcome(
    Optional<Quantity> value, Optional<String> formula, Optional<String> note) {
  static QuestionOutcome of(ResultFields fields) {
    return new QuestionOutcome(
        fields.quantity("value"), fields.textIfAny("formula"), fields.textIfAny("note"));
  }
}
