package org.odekit.model.internal.problem;

/**
 * The unit in which a value is shown: SI = shown*scale + offset.
 *
 * @param text as the user wrote it; empty for a plain number
 */
public record ShownUnit(String text, double scale, double offset) {
  public static final ShownUnit NONE = new ShownUnit("", 1, 0);

  public double fromSi(double value) {
    return (value - offset) / scale;
  }

  /** An SI value in this unit, to six digits, with the unit's name. */
  public String show(double si) {
    return (Digits.of(fromSi(si)) + " " + text).strip();
  }

  public double toSi(double value) {
    return value * scale + offset;
  }
}
