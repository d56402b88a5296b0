package org.odekit.scenarios.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;

/** Reads CSV and TSV, finding the separator from the content. */
final class DelimitedText {
  /** In order of preference: commas may also be decimal marks. */
  private static final String SEPARATORS = "\t;,|";

  private static final int SNIFFED_LINES = 60;
  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=([\t;,|])\"?(?=\n)", Pattern.CASE_INSENSITIVE);

  private DelimitedText() {}

  static Grid read(String name, String text) {
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt()) {
      return split(name, text.substring(declared.end()), declared.group(1).charAt(0));
    }
    return split(name, text, separator(text));
  }

  /** The separator that cuts a row of names, and the most rows after it, into as many cells. */
  private static char separator(String text) {
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(SNIFFED_LINES)
            .map(
                line ->
                    line.substring(0, Math.min(line.length(), 20_000))
                        .replaceAll("\"[^\"]*+\"", "q"))
            .toList();
    char best = ';';
    long most = 0;
    for (char candidate : SEPARATORS.toCharArray()) {
      long[] counts =
          lines.stream()
              .mapToLong(line -> line.strip().chars().filter(c -> c == candidate).count())
              .toArray();
      for (int row = 0; row < lines.size(); row++) {
        long count = counts[row];
        boolean names =
            count > 0
                && Stream.of(lines.get(row).split(Pattern.quote("" + candidate)))
                    .noneMatch(cell -> CellNumbers.looksLikeData(cell.strip()));
        long alike =
            LongStream.of(counts)
                .skip(row)
                .map(other -> other == count ? 2 : other > 0 ? 1 : 0)
                .sum();
        if (names && alike > most) {
          most = alike;
          best = candidate;
        }
      }
    }
    return best;
  }

  private static Grid split(String name, String text, char separator) {
    Grid grid = new Grid(name, separator);
    int line = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(true)
            .allowUnclosedQuote(false)
            .ofCsvRecord(text)) {
      for (CsvRecord record : reader) {
        line = (int) record.getStartingLineNumber();
        if (!record.getField(0).startsWith("# ") && !record.getField(0).startsWith("```")) {
          grid.add(line, record.getFields());
        }
      }
    } catch (CsvParseException | IOException broken) {
      throw new InputException(
          new Place(name, line + 1, 1, ""),
          "the table cannot be read from this line on",
          "Look for a quote that is not closed, or is followed by more text.");
    }
    return grid;
  }
}
