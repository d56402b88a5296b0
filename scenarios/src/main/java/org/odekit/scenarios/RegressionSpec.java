package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import org.odekit.model.DataTable;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/** A linear regression, with a formula such as {@code "y ~ a + ln(b)"}. Immutable. */
public final class RegressionSpec {
  final KeyEdits keys;

  private RegressionSpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** Over the columns of a table. A column of text is a category. */
  public static RegressionSpec of(DataTable data, String formula) {
    return new RegressionSpec(KeyEdits.NONE.set("data", data).set("formula", formula));
  }

  /** Over the parameters and answers of all the sweep's cases. */
  public static RegressionSpec overSweep(String formula) {
    return new RegressionSpec(KeyEdits.NONE.set("data", "sweep").set("formula", formula));
  }

  /** Weighs each row by a formula of the columns, such as {@code "1/sd^2"}. */
  public RegressionSpec weights(String formula) {
    return new RegressionSpec(keys.set("weights", formula));
  }

  /** Adds a prediction at these values of the names right of the {@code ~}. */
  public RegressionSpec predict(Map<String, Quantity> values) {
    return predict(values, Map.of());
  }

  /** Adds a prediction at these values, and at these levels of the categories. */
  public RegressionSpec predict(Map<String, Quantity> values, Map<String, String> levels) {
    return new RegressionSpec(
        keys.append("predict", List.of(KeyEdits.of(values).then(KeyEdits.of(levels)))));
  }
}
