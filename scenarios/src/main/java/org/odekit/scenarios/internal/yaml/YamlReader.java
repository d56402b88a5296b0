package org.odekit.scenarios.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Builds {@link Node}s from the parser's events. The library's own composer keeps duplicate keys,
 * accepts recursive aliases and overflows the stack on deep nesting. Tags are ignored, so a file
 * can never make an object.
 */
public final class YamlReader {
  private static final int MAX_DEPTH = 30;
  private static final int MAX_ALIASES = 1000;
  private static final int MAX_VALUES = 500_000;
  private static final Pattern ANCHOR = Pattern.compile("\\G&\\S+ *");
  private static final String QUOTE_IT =
      "Put the whole value in double quotes, or write it on a line of its own.";

  /** An anchored node and the number of values in it, aliases written out. */
  private record Anchored(Node node, long values) {}

  private final String file;
  private final List<String> lines;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int aliases;
  private long values;

  private YamlReader(String file, String text) {
    this.file = file;
    this.lines = text.lines().toList();
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(Math.max(1024, text.length() + 1))
            .build();
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  /** Reads one document; the file's name is for messages. */
  public static Node read(String file, String text) {
    // No-break spaces and a code block's fences come with text that was pasted.
    String bare = text.replace('\u00a0', ' ');
    YamlReader reader =
        new YamlReader(file, bare.contains("```") ? bare.replaceAll("(?m)^```\\w* *$", "") : bare);
    try {
      return reader.document();
    } catch (MarkedYamlEngineException broken) {
      throw reader.malformed(broken);
    } catch (ReaderException control) {
      String before = text.substring(0, Math.max(0, text.indexOf(control.getCodePoint())));
      Place place =
          reader.place(
              (int) before.chars().filter(c -> c == '\n').count(),
              before.length() - before.lastIndexOf('\n') - 1);
      throw new InputException(
          place,
          String.format(
              Locale.ROOT, "the control character U+%04X is not allowed", control.getCodePoint()),
          "Remove it, and save the file as plain text.");
    } catch (YamlEngineException | NumberFormatException broken) {
      throw new InputException(
          Place.whole(file), "this is not valid YAML: " + broken.getMessage(), "");
    }
  }

  private Node document() {
    Node root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent start) {
        Node document = node(start, 0);
        if (root != null && !document.asList().isEmpty()) {
          throw document.error(
              "a second YAML document starts here", "Keep one scenario in each file.");
        }
        root = root == null ? document : root;
      }
    }
    if (root == null || root.asList().isEmpty()) {
      throw new InputException(
          Place.whole(file),
          "the file is empty",
          "'odekit new mixing-tank' prints one to start from.");
    }
    return root;
  }

  private Node node(NodeEvent event, int depth) {
    long before = values;
    Place place = place(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InputException(
            place,
            "the alias *" + alias.getAlias().getValue() + " has no finished anchor before it",
            "If this is a formula, it cannot start with *.");
      }
      if (++aliases > MAX_ALIASES) {
        throw new InputException(place, "the file has more than the limit of 1,000 aliases", "");
      }
      count(anchored.values(), place);
      return anchored.node();
    }
    if (depth > MAX_DEPTH) {
      throw new InputException(
          place, "the file is nested deeper than the limit of " + MAX_DEPTH, "");
    }
    count(1, place);
    Node node =
        event instanceof ScalarEvent scalar
            ? scalar(scalar)
            : collection((CollectionStartEvent) event, depth, place);
    event
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
    return node;
  }

  private void count(long more, Place place) {
    values += more;
    if (values > MAX_VALUES) {
      throw new InputException(
          place,
          "the file holds more than the limit of 500,000 values, counting aliases in full",
          "Put long lists of cases in a table file.");
    }
  }

  private Scalar scalar(ScalarEvent event) {
    Place start = place(event.getStartMark());
    boolean block = event.isLiteral() || event.isFolded();
    boolean absent =
        event.isPlain() && (event.getValue().equals("~") || event.getValue().equals("null"));
    int column = block ? 0 : start.column() - (event.isPlain() ? 1 : 0);
    if (!block && event.getAnchor().isPresent()) {
      // The event starts at its anchor, which is no part of the text.
      Matcher anchor = ANCHOR.matcher(start.lineText());
      column +=
          start.column() <= start.lineText().length() && anchor.find(start.column() - 1)
              ? anchor.group().length()
              : 0;
    }
    return new Scalar(
        absent ? "" : event.getValue().strip(),
        file,
        lines,
        start.line() - (block ? 0 : 1),
        column);
  }

  private Node collection(CollectionStartEvent start, int depth, Place place) {
    List<Node> items = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      items.add(node((NodeEvent) next, depth + 1));
    }
    boolean mapping = start instanceof MappingStartEvent;
    if (start.isFlow()) {
      joinAmounts(items, mapping);
      refuseSplitValues(items, mapping);
    }
    if (!mapping) {
      return new Sequence(List.copyOf(items), place);
    }
    Map<String, Mapping.Pair> pairs = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      Scalar key = items.get(i).asScalar("a key");
      Mapping.Pair earlier = pairs.put(key.text(), new Mapping.Pair(key, items.get(i + 1)));
      if (earlier != null) {
        throw key.error(
            "'"
                + key.text()
                + "' is given twice; it is also on line "
                + earlier.key().place().line(),
            "Remove one of them.");
      }
    }
    return new Mapping(List.copyOf(pairs.values()), place);
  }

  private static void joinAmounts(List<Node> items, boolean mapping) {
    int step = mapping ? 2 : 1;
    for (int i = step - 1; i + step < items.size(); ) {
      Optional<Scalar> joined =
          items.get(i) instanceof Scalar value
                  && items.get(i + 1) instanceof Scalar next
                  && (!mapping || items.get(i + 2).asList().isEmpty())
              ? value.withThousands(next)
              : Optional.empty();
      if (joined.isPresent()) {
        items.set(i, joined.get());
        items.subList(i + 1, i + 1 + step).clear();
      } else {
        i += step;
      }
    }
  }

  /** Inside braces or square brackets every comma ends a value, even one in a formula or number. */
  private static void refuseSplitValues(List<Node> items, boolean mapping) {
    for (int i = mapping ? 1 : 0; i + 1 < items.size(); i += mapping ? 2 : 1) {
      if (items.get(i) instanceof Scalar value && items.get(i + 1) instanceof Scalar next) {
        String text = value.text();
        if (text.chars().filter(c -> c == '(').count() > text.chars().filter(c -> c == ')').count()
            && closesLater(items, i)) {
          throw value.fault(
              text.length(),
              "YAML has split this formula at its comma",
              FlowQuoting.hint(value.place().lineText()).orElse("Quote it. " + QUOTE_IT));
        }
        if (mapping
            && text.matches("(?s).*\\d")
            && next.text().matches("\\d.*")
            && items.get(i + 2).asList().isEmpty()) {
          throw value.fault(
              text.length(),
              "the comma in '" + text + "," + next.text() + "' is ambiguous",
              "Write numbers with a decimal point and no separators.");
        }
      }
    }
  }

  private static boolean closesLater(List<Node> items, int after) {
    return items.stream()
        .skip(after + 1L)
        .anyMatch(item -> item instanceof Scalar later && later.text().contains(")"));
  }

  private InputException malformed(MarkedYamlEngineException broken) {
    String problem = String.valueOf(broken.getProblem());
    boolean unfinished =
        problem.contains("stream end")
            || problem.contains("end of stream")
            || problem.contains("could not find expected");
    Place place =
        place(
            unfinished && broken.getContextMark().isPresent()
                ? broken.getContextMark()
                : broken.getProblemMark());
    if (problem.contains("TAB")) {
      return new InputException(place, "YAML does not allow a tab here", "Indent with spaces.");
    }
    String hint;
    if (String.valueOf(broken.getContext()).contains("flow")) {
      hint =
          FlowQuoting.hint(place.lineText())
              .orElse(
                  "Close the bracket or brace. If the value holds a comma or square brackets, quote it.");
    } else if (problem.contains("could not find expected")) {
      hint = "Write 'name: value', with a space after the colon.";
    } else {
      hint = "Check the indentation, and put a value that holds ': ' in double quotes.";
    }
    return new InputException(place, "this is not valid YAML: " + problem, hint);
  }

  private Place place(Optional<Mark> mark) {
    return mark.map(at -> place(at.getLine(), at.getColumn())).orElse(Place.whole(file));
  }

  private Place place(int line, int column) {
    return new Place(file, line + 1, column + 1, line < lines.size() ? lines.get(line) : "");
  }
}
