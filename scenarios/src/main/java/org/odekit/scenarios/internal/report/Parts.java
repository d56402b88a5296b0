package org.odekit.scenarios.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Short ways to make the parts of a report. */
final class Parts {
  private Parts() {}

  /** Columns from their headings; a leading '>' marks one of numbers. */
  static List<Block.Column> columns(Stream<String> headings) {
    return headings
        .map(heading -> new Block.Column(heading.replaceFirst("^>", ""), heading.startsWith(">")))
        .toList();
  }

  /** A table without the columns in which every cell is empty. */
  static Block grid(List<List<Inline>> rows, String... headings) {
    int[] kept =
        IntStream.range(0, headings.length)
            .filter(k -> rows.stream().anyMatch(row -> !row.get(k).equals(text(""))))
            .toArray();
    return new Block.Grid(
        columns(IntStream.of(kept).mapToObj(k -> headings[k])),
        rows.stream().map(row -> IntStream.of(kept).mapToObj(row::get).toList()).toList());
  }

  static Inline text(String text) {
    return new Inline.Text(text);
  }

  static Inline number(double value) {
    return number(value, 6);
  }

  static Inline number(double value, int digits) {
    return text(Double.isFinite(value) ? Digits.of(value, digits) : "n/a");
  }

  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }

  static String sentence(String words) {
    return words.endsWith(".") ? words : words + ".";
  }

  /** Running text with formulas in it, parted by commas. */
  static List<Inline> listed(String before, List<Syntax> formulas, String after) {
    List<Inline> parts = new ArrayList<>(List.of(text(before)));
    for (int i = 0; i < formulas.size(); i++) {
      parts.add(new Inline.Formula(formulas.get(i)));
      parts.add(text(i + 1 < formulas.size() ? ", " : after));
    }
    return parts;
  }
}
