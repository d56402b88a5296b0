package org.odekit.scenarios.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Rewrites the less common spellings of dates and times into those that {@link CellTimes} reads.
 */
final class DateSpellings {
  private record Rewrite(Pattern from, String to) {
    Rewrite(String from, String to) {
      this(Pattern.compile(from), to);
    }
  }

  /** Dates and times in digits, as most are; this spares them the rewrites. */
  private static final Pattern USUAL =
      Pattern.compile(
          "\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}(?:[T ]\\d\\d?:[\\d:.,+Z-]++(?: [AP]M)?)?|[\\d:.]++|PT[\\d.]++S");

  private static final String MONTH = "(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";

  private static final List<Rewrite> REWRITES =
      List.of(
          // A day of the week adds nothing.
          new Rewrite("^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? (?=.*\\d)", ""),
          new Rewrite("(?<=[\\d日일.]) ?(?:\\([月火水木金土日월화수목금토일]\\)|(?:星期|周).|.曜日|.요일)", ""),
          // Chinese, Japanese and Korean.
          new Rewrite("^(\\d{4}) ?[年년] ?(\\d\\d?) ?[月월] ?(\\d\\d?) ?[日일号] ?", "$1-$2-$3 "),
          new Rewrite("^(\\d{4}) ?[年년] ?(\\d\\d?) ?[月월]$", "$1-$2-01"),
          new Rewrite("^(\\d{4})\\. ?(\\d\\d?)\\. ?(\\d\\d?)\\.(?= |$)", "$1-$2-$3"),
          new Rewrite("(?<=[時时시분分]) ?(\\d)(?=[分분秒초])", "0$1"),
          new Rewrite("(\\d) ?[時时시] ?(\\d\\d) ?[分분] ?(\\d\\d) ?[秒초]", "$1:$2:$3"),
          new Rewrite("(\\d) ?[時时시] ?(\\d\\d) ?[分분]", "$1:$2:00"),
          new Rewrite("(?:上午|午前|오전) ?([\\d:]+)$", "$1 AM"),
          new Rewrite("(?:下午|午後|오후) ?([\\d:]+)$", "$1 PM"),
          // ISO 8601 without separators, or cut short.
          new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d)", "$1-$2-$3T$4:$5:$6"),
          new Rewrite("^(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)", "$1-$2-$3T$4:$5"),
          new Rewrite("^(\\d{4}-\\d\\d-\\d\\dT\\d\\d)(Z?)$", "$1:00$2"),
          // A month stands for its first day.
          new Rewrite("^(\\d{4})[-/](0[1-9]|1[0-2])$", "$1-$2-01"),
          new Rewrite("^(" + MONTH + ")[ -](\\d{4})$", "1 $1 $2"),
          new Rewrite("(?<=\\d)(?:st|nd|rd|th)(?=,? )", ""));

  private DateSpellings() {}

  static String usual(String cell) {
    if (cell.length() > CellTimes.LONGEST || USUAL.matcher(cell).matches()) {
      return cell;
    }
    String text = cell;
    for (Rewrite rewrite : REWRITES) {
      text = rewrite.from().matcher(text).replaceAll(rewrite.to());
    }
    return text.strip();
  }
}
