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

  /**
   * As {@link #fromSi}, without the last digits that converting to SI and back disturbs: 3, not
   * 2.9999999999999996.
   */
  public double tidyFromSi(double value) {
    double shown = fromSi(value);
    double magnitude = Math.max(Math.abs(shown), Math.abs(offset / scale));
    double decimals = 14 - Math.floor(Math.log10(magnitude));
    double shift = Math.pow(10, decimals);
    return decimals >= 0 && decimals <= 22 ? Math.rint(shown * shift) / shift : shown;
  }

  public double toSi(double value) {
    return value * scale + offset;
  }
}
