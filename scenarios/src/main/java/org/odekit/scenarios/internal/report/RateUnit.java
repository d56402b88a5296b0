package org.odekit.scenarios.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.odekit.model.internal.problem.Digits;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.scenarios.internal.document.JsonObject;
import org.odekit.symbolic.internal.special.Complex;

/** Shows eigenvalues, poles and frequencies per unit of a model's variable. */
public record RateUnit(ShownUnit time) {
  public static RateUnit of(Problem problem) {
    return new RateUnit(problem.unit(problem.variable()));
  }

  /** Per second in place of per millisecond, as nobody gives a frequency in rad/ms. */
  public RateUnit atLeastSeconds() {
    return time.text().matches("[mµμunp]s") ? new RateUnit(new ShownUnit("s", 1, 0)) : this;
  }

  /** Such as "1/min". */
  public String text() {
    return over("1");
  }

  /** Such as "rad/min". */
  public String angular() {
    return over("rad");
  }

  private String over(String top) {
    return time.text().isEmpty()
        ? ""
        : top + "/" + (time.text().matches("[\\p{L}_]+") ? time.text() : "(" + time.text() + ")");
  }

  public double fromSi(double rate) {
    return rate * time.scale();
  }

  /** That of an angular frequency in SI units. */
  public double period(double frequency) {
    return 2 * Math.PI / fromSi(frequency);
  }

  public List<JsonObject> json(List<Complex> roots) {
    return roots.stream()
        .map(root -> new JsonObject().put("re", fromSi(root.re())).put("im", fromSi(root.im())))
        .toList();
  }

  /** The first few, with each conjugate pair written once. */
  public String listed(List<Complex> roots, int most) {
    List<String> each = roots.stream().filter(root -> root.im() >= 0).map(this::written).toList();
    return each.stream()
        .limit(most)
        .collect(Collectors.joining(", ", "", each.size() > most ? ", ..." : ""));
  }

  private String written(Complex root) {
    String real = Digits.of(fromSi(root.re()), 4);
    return root.isReal()
        ? real
        : (root.re() == 0 ? "±" : real + " ± ") + Digits.of(fromSi(root.im()), 4) + "i";
  }
}
