package org.odekit.symbolic.internal.print;

import java.util.regex.Pattern;
import org.odekit.symbolic.internal.syntax.Superscript;

/** Units as they are printed: km³, W/(m²·K), °C, µF, kΩ. */
public final class UnitTypography {
  private static final Pattern POWER =
      Pattern.compile(
          "\\s*\\^\\s*(?:\\((-?\\d+)\\)|(-?\\d+)(?![\\d.]))|(?<=\\p{L})(?!2O)(-?\\d)(?!\\d)");
  private static final Pattern DEGREES = Pattern.compile("(?:delta_)?deg([CFR])\\b");
  private static final Pattern RECIPROCAL = Pattern.compile("^1?/(\\p{L}+)$");
  private static final Pattern ANGLE = Pattern.compile("^deg\\b");
  private static final Pattern OHM = Pattern.compile("\\b([kMGmu]?)[oO]hms?\\b");
  private static final Pattern MICRO = Pattern.compile("\\bu(?=\\p{L})");
  private static final Pattern TIMES = Pattern.compile("\\s*\\*\\s*");
  private static final Pattern DECADE = Pattern.compile("\\b(\\d+(?:\\.\\d+)?)[eE]\\+?(-?\\d+)\\b");
  private static final Pattern MINUS = Pattern.compile("(?<![\\w)])-(?=\\d)");

  private UnitTypography() {}

  public static String unit(String typed) {
    String text =
        OHM.matcher(MICRO.matcher(RECIPROCAL.matcher(typed).replaceFirst("$1^-1")).replaceAll("µ"))
            .replaceAll("$1Ω");
    text = DEGREES.matcher(text.replace("µohm", "µΩ")).replaceAll("°$1");
    text = TIMES.matcher(ANGLE.matcher(text).replaceAll("°")).replaceAll("·");
    return POWER
        .matcher(text)
        .replaceAll(power -> Superscript.raised(power.group().replaceAll("[^-\\d]", "")))
        .replace("H2O", "H₂O");
  }

  /** The numbers in a text, with true minus signs and powers of ten: −1.5×10⁻⁷. */
  public static String numbers(String typed) {
    String text =
        DECADE
            .matcher(typed)
            .replaceAll(
                number ->
                    (number.group(1).equals("1") ? "" : number.group(1) + "×")
                        + "10"
                        + Superscript.raised(number.group(2).replaceFirst("^(-?)0+(?=\\d)", "$1")));
    return MINUS.matcher(text).replaceAll("−");
  }

  /** A number and its unit, which may be empty, as they are printed. */
  public static String quantity(String digits, String unit) {
    String shown = unit(unit);
    return numbers(digits) + (shown.isEmpty() || shown.equals("°") ? "" : " ") + shown;
  }
}
