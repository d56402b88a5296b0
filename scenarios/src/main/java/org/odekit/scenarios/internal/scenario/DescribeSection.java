package org.odekit.scenarios.internal.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.model.internal.problem.Nomenclature.Description;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.print.MathSymbol;
import org.odekit.symbolic.internal.syntax.Spelling;

/**
 * Reads {@code notes}, and {@code describe}: a label, or a symbol and a label, for any of a
 * scenario's names.
 */
final class DescribeSection {
  private static final int LONGEST_SYMBOL = 40;
  private static final int LONGEST_LABEL = 200;

  /**
   * An empty line, a line that starts an item, or a sentence that ends its line: in a folded text,
   * YAML leaves only one line break between paragraphs.
   */
  private static final String PARAGRAPH_BREAK =
      "\\n\\s*\\n|\\n(?=\\s*(?:[-*•]|\\d+[.)]) )|(?<=[.:!?])\\n";

  private DescribeSection() {}

  /** One text or a list of them, as paragraphs. */
  static List<String> notes(Node section) {
    return section.asList().stream()
        .map(item -> item.asScalar("'notes'").text().strip())
        .flatMap(text -> Stream.of(text.split(PARAGRAPH_BREAK)))
        .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** Adds the descriptions to those that a predefined model brings. */
  static Nomenclature read(
      Node section,
      Nomenclature given,
      List<String> names,
      List<String> columns,
      List<String> warnings) {
    Set<String> families =
        names.stream()
            .map(DraftParser::familyOf)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> known = new HashSet<>(names);
    known.addAll(families);
    known.addAll(columns);
    Map<String, Description> descriptions = new LinkedHashMap<>();
    Map<String, Scalar> keys = new HashMap<>();
    for (Mapping.Pair pair : section.asMapping("'describe'").pairs()) {
      // T[i] and T both mean the whole family.
      String name =
          pair.key().text().replaceFirst("\\[\\p{L}\\w*(, ?\\p{L}\\w*)?]", "").replace(", ", ",");
      if (!known.contains(name.replace("'", ""))) {
        throw pair.key()
            .error(
                "there is nothing named '" + pair.key().text() + "' to describe",
                Spelling.hint(name, List.copyOf(names.isEmpty() ? columns : families)));
      }
      descriptions.put(name, description(pair));
      keys.put(name, pair.key());
    }
    Map<MathSymbol, String> owners = new HashMap<>();
    for (String name : families) {
      if (descriptions.getOrDefault(name, Description.NONE).symbol().isEmpty()
          && !given.isRenamed(name)) {
        owners.put(MathSymbol.guessedFrom(name), name);
      }
    }
    descriptions.replaceAll(
        (name, description) -> {
          String owner =
              description.symbol().isEmpty()
                  ? null
                  : owners.putIfAbsent(MathSymbol.parse(description.symbol()), name);
          if (owner == null) {
            return description;
          }
          warnings.add(
              Objects.requireNonNull(keys.get(name)).where(0)
                  + ": the symbol "
                  + description.symbol()
                  + " already stands for '"
                  + owner
                  + "', so '"
                  + name
                  + "' does not get it.");
          return new Description("", description.label());
        });
    return given.with(descriptions);
  }

  private static Description description(Mapping.Pair pair) {
    String what = "the description of '" + pair.key().text() + "'";
    if (!(pair.value() instanceof Mapping parts)) {
      return new Description("", text(pair.value().asScalar(what), "a label", LONGEST_LABEL));
    }
    for (Mapping.Pair part : parts.pairs()) {
      if (part.value() instanceof Scalar value
          && value.isEmpty()
          && !List.of("symbol", "label").contains(part.key().text())) {
        throw part.key()
            .error(
                "inside braces, a comma ends the text before it",
                "Put the whole text in double quotes.");
      }
    }
    parts.allowing("symbol", "label");
    parts.scalar("symbol").ifPresent(symbol -> check(symbol, pair.key()));
    return new Description(
        parts.scalar("symbol").map(Scalar::text).orElse(""),
        parts.scalar("label").map(label -> text(label, "a label", LONGEST_LABEL)).orElse(""));
  }

  private static void check(Scalar symbol, Scalar name) {
    if (name.text().endsWith("'")) {
      throw symbol.error(
          "a derivative is shown with its unknown's symbol", "Give it a label alone.");
    }
    if (MathSymbol.parse(text(symbol, "a symbol", LONGEST_SYMBOL)).base().isBlank()) {
      throw symbol.error("a symbol needs a letter", "Write it as in c_in, omega_0 or Delta T.");
    }
  }

  private static String text(Scalar written, String what, int longest) {
    if (written.text().length() > longest) {
      throw written.error(
          what + " is longer than the limit of " + longest + " characters",
          "Put longer remarks in 'notes'.");
    }
    return written.text().strip().replaceAll("\\s+", " ");
  }
}
