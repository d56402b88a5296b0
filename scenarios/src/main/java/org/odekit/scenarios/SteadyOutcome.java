package org.odekit.scenarios;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.complex.Complex;
import org.odekit.model.Quantity;
import org.odekit.scenarios.internal.library.ResultFields;

/**
 * The steady states within the ranges.
 *
 * @param points the isolated ones, ascending in the first name that has a range
 * @param proved whether it is proved that the ranges hold no others
 * @param continuum whether there is also a whole line or surface of them
 * @param eigenvalueUnit such as "1/min"; periods are in its inverse
 * @param parameter the one that they were followed along, if any
 * @param bifurcations the folds and Hopf points, ascending in that parameter
 * @param crossings where two branches cross, in the same order
 */
public record SteadyOutcome(
    List<Point> points,
    boolean proved,
    boolean continuum,
    String eigenvalueUnit,
    Optional<String> parameter,
    List<Transition> bifurcations,
    List<Transition> crossings) {
  /**
   * One steady state.
   *
   * @param values of the unknowns, and of the definitions that have one there
   * @param kind for people, such as "stable focus"
   * @param eigenvalues from the rightmost on
   */
  public record Point(
      Map<String, Quantity> values, boolean stable, String kind, List<Complex> eigenvalues) {}

  /** What happens to a branch. */
  public enum Kind {
    FOLD,
    HOPF,
    CROSSING
  }

  /**
   * A value of the parameter at which the steady states change.
   *
   * @param period that of the oscillation that starts at a Hopf point; else NaN
   */
  public record Transition(Kind kind, Quantity at, Map<String, Quantity> values, double period) {}

  static SteadyOutcome of(ResultFields fields) {
    ResultFields units = fields.object("units").orElseThrow();
    Function<ResultFields, Transition> transition =
        each ->
            new Transition(
                Kind.valueOf(each.text("kind").toUpperCase(Locale.ROOT)),
                Quantity.of(each.number("at"), units.text(fields.text("parameter"))),
                each.quantities("values", units::text),
                each.number("period"));
    return new SteadyOutcome(
        fields.list(
            "points",
            each ->
                new Point(
                    each.quantities("values", units::text),
                    each.flag("stable"),
                    each.text("kind"),
                    each.roots("eigenvalues"))),
        fields.flag("proved"),
        fields.flag("continuum"),
        fields.text("eigenvalue_unit"),
        fields.textIfAny("parameter"),
        fields.list("bifurcations", transition),
        fields.list("crossings", transition));
  }
}
