package org.odekit.scenarios.internal.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.odekit.model.internal.regress.ColumnReader;
import org.odekit.symbolic.internal.syntax.Lowering;

/**
 * A table as formulas of its columns see it.
 *
 * @param counts the rows from which categories take their levels
 */
public record TableColumns(Table table, IntPredicate counts) implements ColumnReader.Columns {
  /** Fewer than for numbers: Na is sodium, and none is a treatment. */
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "null", "NULL");

  private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  /** As in a dictionary, whatever the machine's language. */
  private static final Comparator<String> ALPHABETICAL =
      Comparator.<String, String>comparing(
              label -> Normalizer.normalize(label, Normalizer.Form.NFD).replaceAll("\\p{M}", ""),
              String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Comparator.reverseOrder());

  public TableColumns(Table table) {
    this(table, row -> true);
  }

  /** A column E does not hide the constant e. */
  @Override
  public Optional<String> find(String name) {
    return table
        .find(name)
        .map(column -> column.name())
        .filter(found -> found.equals(name) || Lowering.constant(name).isEmpty());
  }

  @Override
  public Collection<String> names() {
    return table.names();
  }

  public Column column(String name) {
    return table.find(name).orElseThrow();
  }

  @Override
  public boolean isText(String column) {
    return column(column).holdsCategories();
  }

  @Override
  public Optional<List<String>> levels(String column) {
    List<String> labels = labels(column);
    List<String> levels =
        IntStream.range(0, labels.size())
            .filter(counts)
            .mapToObj(labels::get)
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    return Optional.of(
        levels.stream()
            .sorted(
                areNumbers(levels)
                    ? Comparator.<String, BigDecimal>comparing(BigDecimal::new)
                    : ALPHABETICAL)
            .toList());
  }

  /** Each row's place among the levels, or NaN. */
  public double[] codes(String column, List<String> levels) {
    return labels(column).stream()
        .mapToDouble(label -> levels.contains(label) ? levels.indexOf(label) : Double.NaN)
        .toArray();
  }

  /** Empty where a row has none. A dash is a level only beside a plus, as in a factorial design. */
  private List<String> labels(String name) {
    Column column = column(name);
    List<String> cells = IntStream.range(0, column.size()).mapToObj(column::label).toList();
    boolean signs = cells.contains("+");
    List<String> labels =
        cells.stream()
            .map(cell -> MISSING.contains(cell) || (cell.equals("-") && !signs) ? "" : cell)
            .toList();
    return areNumbers(labels) ? labels.stream().map(TableColumns::level).toList() : labels;
  }

  /** The level that a text means among numbers, where 1.0 is 1. */
  public static String level(String text) {
    return DECIMAL.matcher(text).matches()
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** A warning for each label that may be a slip for another, as PT and Pt. are for Pt. */
  public static List<String> lookalikes(String column, List<String> labels) {
    Map<String, String> first = new HashMap<>();
    List<String> warnings = new ArrayList<>();
    for (String label : new LinkedHashSet<>(labels)) {
      String other =
          first.putIfAbsent(label.toLowerCase(Locale.ROOT).replaceAll("\\s|\\.$", ""), label);
      if (other != null) {
        warnings.add(
            "'"
                + other
                + "' and '"
                + label
                + "' look alike, but count as two values of "
                + column
                + ".");
      }
    }
    return warnings;
  }

  private static boolean areNumbers(List<String> labels) {
    return labels.stream().allMatch(label -> label.isEmpty() || DECIMAL.matcher(label).matches());
  }
}
