package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import org.odekit.model.DataTable;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/**
 * Parameters to estimate from measurements, starting from the model's values. The table has a
 * column for the time and one for each measured unknown or definition. Immutable.
 */
public final class FitSpec {
  final KeyEdits keys;

  private FitSpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** Estimates these parameters. */
  public static FitSpec of(DataTable data, String... estimate) {
    return new FitSpec(KeyEdits.NONE.set("data", data).set("estimate", List.of(estimate)));
  }

  /** Weighs each row by a formula of the table's columns, such as {@code "1/sd^2"}. */
  public FitSpec weights(String formula) {
    return new FitSpec(keys.set("weights", formula));
  }

  /** Weighs each measured column by a formula of its own. */
  public FitSpec weights(Map<String, String> formulas) {
    return new FitSpec(keys.set("weights", KeyEdits.of(formulas)));
  }

  /** Keeps an estimate between two values. */
  public FitSpec between(String parameter, Quantity low, Quantity high) {
    return bounds(parameter, low, high);
  }

  /** Gives an estimate a lower bound alone. */
  public FitSpec atLeast(String parameter, Quantity low) {
    return bounds(parameter, low, "inf");
  }

  /** Gives an estimate an upper bound alone. */
  public FitSpec atMost(String parameter, Quantity high) {
    return bounds(parameter, "-inf", high);
  }

  /** Gives each label of a column its own estimates, but for the parameters that are shared. */
  public FitSpec by(String column, String... shared) {
    return new FitSpec(keys.set("by", column).set("shared", List.of(shared)));
  }

  private FitSpec bounds(String parameter, Object low, Object high) {
    return new FitSpec(keys.set("bounds", parameter, List.of(low, high)));
  }
}
