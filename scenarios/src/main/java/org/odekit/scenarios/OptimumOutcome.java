package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * The best point that a search found.
 *
 * @param parameters the chosen values
 * @param objective its value there
 * @param active the constraints that bind, as they were written
 */
public record OptimumOutcome(
    Map<String, Quantity> parameters, Quantity objective, List<String> active) {
  static OptimumOutcome of(ResultFields fields) {
    return new OptimumOutcome(
        fields.objects("parameters", each -> each.quantity("value").orElseThrow()),
        fields.quantity("objective").orElseThrow(),
        fields.texts("active"));
  }
}
