package org.odekit.scenarios.internal.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Cells that can only be lengths of time: {@code PT1H30M}, {@code 1h 30min}, {@code 2 days
 * 01:00:00}.
 */
final class CellDurations {
  private static final String NUMBER = "(\\d{1,15}(?:[.,]\\d{1,9})?)";
  private static final double[] SECONDS_IN = {86_400, 3600, 60, 1};

  /** Each has a group for the sign, then for days, hours, minutes and seconds. */
  private static final List<Pattern> FORMS =
      Stream.of(
              "(-?)P(?=.*\\d)(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?",
              "()(\\d{1,9})(?: ?d(?:ays?)?,? |\\.)(\\d\\d?):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)",
              // With one field alone it is a quantity, and 5 m is no time.
              "(-?)(?=.*[a-z] ?\\d)(?:# ?d ?)?(?:# ?h ?)?(?:# ?m(?:in)? ?)?(?:# ?s)?")
          .map(form -> Pattern.compile(form.replace("#", NUMBER)))
          .toList();

  private CellDurations() {}

  static OptionalDouble seconds(String cell) {
    for (Pattern form : FORMS) {
      Matcher fields = form.matcher(cell);
      if (cell.length() <= CellTimes.LONGEST && fields.matches()) {
        double total = 0;
        for (int i = 0; i < SECONDS_IN.length; i++) {
          String field = fields.group(i + 2);
          total += field == null ? 0 : SECONDS_IN[i] * Double.parseDouble(field.replace(',', '.'));
        }
        return OptionalDouble.of(fields.group(1).isEmpty() ? total : -total);
      }
    }
    return OptionalDouble.empty();
  }
}
