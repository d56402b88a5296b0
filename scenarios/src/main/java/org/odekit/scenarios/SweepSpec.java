package org.odekit.scenarios;

import java.util.List;
import java.util.Map;
import org.odekit.model.DataTable;
import org.odekit.model.Quantity;
import org.odekit.model.internal.edit.KeyEdits;

/**
 * The cases of a sweep. Lists, ranges and cases are crossed, the last varying fastest; the
 * parameters with distributions are sampled together. Immutable.
 *
 * <pre>{@code
 * SweepSpec.empty().normal("k", mean, sd).samples(100_000).seed(7)
 * }</pre>
 */
public final class SweepSpec {
  /** How samples are spread. */
  public enum Sampling {
    SOBOL,
    LATIN_HYPERCUBE,
    RANDOM
  }

  final KeyEdits keys;

  private SweepSpec(KeyEdits keys) {
    this.keys = keys;
  }

  /** A sweep that varies nothing yet. */
  public static SweepSpec empty() {
    return new SweepSpec(KeyEdits.NONE);
  }

  /** Takes each of these values. */
  public SweepSpec values(String parameter, List<Quantity> values) {
    return over(parameter, List.copyOf(values));
  }

  /** Takes evenly spaced values, both ends included. */
  public SweepSpec range(String parameter, Quantity from, Quantity to, long points) {
    return over(parameter, KeyEdits.range(from, to).set("points", points));
  }

  /** Takes values with a constant ratio, both ends included. */
  public SweepSpec logRange(String parameter, Quantity from, Quantity to, long points) {
    return over(parameter, KeyEdits.range(from, to).set("points", points).set("scale", "log"));
  }

  /** Samples a uniform distribution. */
  public SweepSpec uniform(String parameter, Quantity low, Quantity high) {
    return distribution(parameter, "uniform", low, high);
  }

  /** Samples a normal distribution. */
  public SweepSpec normal(String parameter, Quantity mean, Quantity sd) {
    return distribution(parameter, "normal", mean, sd);
  }

  /** Samples a lognormal distribution; the mean and sd are the parameter's, not its logarithm's. */
  public SweepSpec lognormal(String parameter, Quantity mean, Quantity sd) {
    return distribution(parameter, "lognormal", mean, sd);
  }

  /** Samples a triangular distribution. */
  public SweepSpec triangular(String parameter, Quantity low, Quantity mode, Quantity high) {
    return distribution(parameter, "triangular", low, mode, high);
  }

  /** Adds one labelled case. The parameters that it leaves out keep the model's values. */
  public SweepSpec addCase(String label, Map<String, Quantity> values) {
    return new SweepSpec(keys.append("cases", List.of(KeyEdits.of(values).set("case", label))));
  }

  /** Takes the cases from a table whose columns are named after parameters, or {@code case}. */
  public SweepSpec cases(DataTable table) {
    return new SweepSpec(keys.set("cases", table));
  }

  /** Draws so many samples, in place of 1,024. */
  public SweepSpec samples(long count) {
    return new SweepSpec(keys.set("samples", count));
  }

  /** Spreads the samples in this way, in place of Sobol's sequence. */
  public SweepSpec sampling(Sampling sampling) {
    return new SweepSpec(keys.set("sampling", sampling));
  }

  /** Draws other samples than those of the seed 0. */
  public SweepSpec seed(long seed) {
    return new SweepSpec(keys.set("seed", seed));
  }

  /** Also finds Sobol's indices of each answer, for the parameters with distributions. */
  public SweepSpec sensitivity() {
    return new SweepSpec(keys.set("sensitivity", true));
  }

  private SweepSpec distribution(String parameter, String kind, Quantity... numbers) {
    return over(parameter, KeyEdits.NONE.set(kind, List.of(numbers)));
  }

  private SweepSpec over(String parameter, Object values) {
    return new SweepSpec(keys.set("over", parameter, values));
  }
}
