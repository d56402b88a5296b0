package org.odekit.scenarios.internal.report;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.model.internal.problem.Digits;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.document.Block.Column.Role;
import org.odekit.scenarios.internal.document.Inline;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Short ways to make the parts of a report. */
public final class Parts {
  private Parts() {}

  /** Columns from their headings; a leading '>' marks one of numbers, and '~' one of remarks. */
  public static List<Block.Column> columns(Stream<String> headings) {
    return headings
        .map(
            heading ->
                new Block.Column(
                    text(heading.replaceFirst("^[>~]", "")),
                    heading.startsWith(">")
                        ? Role.NUMBER
                        : heading.startsWith("~") ? Role.REMARK : Role.TEXT))
        .toList();
  }

  /** A column of the values of one of the scenario's names. */
  public static Block.Column column(String name, String unit) {
    return new Block.Column(named(name, unit), Role.NUMBER);
  }

  public static Block grid(List<List<Inline>> rows, String... headings) {
    return grid(rows, columns(Stream.of(headings)));
  }

  /** A table without the columns in which every cell is empty. */
  public static Block grid(List<List<Inline>> rows, List<Block.Column> columns) {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(k -> rows.stream().anyMatch(row -> !row.get(k).equals(text(""))))
            .toArray();
    return new Block.Grid(
        IntStream.of(kept).mapToObj(columns::get).toList(),
        rows.stream().map(row -> IntStream.of(kept).mapToObj(row::get).toList()).toList());
  }

  /** One of the scenario's names, which a report shows by its label and symbol. */
  public static Inline named(String name) {
    return new Inline.Named(name);
  }

  /** A name with its unit in brackets. */
  public static Inline named(String name, String unit) {
    return withUnit(named(name), unit);
  }

  public static Inline unit(String unit) {
    return unit.isEmpty() ? text("") : new Inline.UnitText(unit);
  }

  /** A number with its unit. */
  public static Inline quantity(String digits, String unit) {
    return unit.isEmpty() ? text(digits) : phrase(text(digits + " "), unit(unit));
  }

  static String date(LocalDateTime moment) {
    return DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.US).format(moment);
  }

  public static Inline phrase(Inline... parts) {
    return new Inline.Phrase(List.of(parts));
  }

  public static Inline text(String text) {
    return new Inline.Text(text);
  }

  public static Inline number(double value) {
    return number(value, 6);
  }

  public static Inline number(double value, int digits) {
    return text(Double.isFinite(value) ? Digits.of(value, digits) : "n/a");
  }

  /** A heading with its unit in brackets. */
  public static Inline withUnit(String words, String unit) {
    return withUnit(text(words), unit);
  }

  private static Inline withUnit(Inline heading, String unit) {
    return unit.isEmpty() ? heading : phrase(heading, text(" ["), unit(unit), text("]"));
  }

  public static String sentence(String words) {
    return words.endsWith(".") ? words : words + ".";
  }

  /** Running text with formulas in it, parted by commas. */
  public static List<Inline> listed(String before, List<Syntax> formulas, String after) {
    List<Inline> parts = new ArrayList<>(List.of(text(before)));
    for (int i = 0; i < formulas.size(); i++) {
      parts.add(new Inline.Formula(formulas.get(i)));
      parts.add(text(i + 1 < formulas.size() ? ", " : after));
    }
    return parts;
  }

  public static Inline interval(double low, double high) {
    return text(
        Double.isFinite(low + high) ? Digits.of(low, 4) + " to " + Digits.of(high, 4) : "n/a");
  }

  public static String freedom(long degrees) {
    return Plural.count(degrees, "degree") + " of freedom";
  }
}
