package org.odekit.scenarios.internal.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.check.Checker;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.scenarios.internal.chart.ChartRequest;
import org.odekit.scenarios.internal.input.DecodedText;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.study.response.ResponseStudy;
import org.odekit.scenarios.internal.table.DateOrigin;
import org.odekit.scenarios.internal.table.Table;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.scenarios.internal.yaml.YamlReader;

/** Reads a scenario file whole, so that every fault in it shows before any work starts. */
public final class ScenarioReader {
  public static final int LARGEST_FILE_MEGABYTES = 4;

  private static final int MAX_POINTS = 1_000_000;
  private static final List<String> WITHOUT_MODEL =
      List.of("format", "title", "notes", "describe", "regress", "charts");
  private static final String[] KEYS =
      Stream.of(
              Stream.of(
                  "format",
                  "title",
                  "notes",
                  "describe",
                  "model",
                  "equations",
                  "conditions",
                  "parameters",
                  "define",
                  "guess",
                  "history",
                  "span",
                  "events",
                  "solver",
                  "questions"),
              Stream.of(StudyKind.values()).map(kind -> kind.key),
              Stream.of("charts"))
          .flatMap(keys -> keys)
          .toArray(String[]::new);

  private final ScenarioTree tree;
  private final DateOrigin dates = new DateOrigin();
  private final Map<String, FileBytes> files = new LinkedHashMap<>();
  private final Map<String, Table> tables = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  /** Warnings that a file's letters may be garbled, which may also be the cause of a fault. */
  private final List<String> doubts = new ArrayList<>();

  private ScenarioReader(ScenarioTree tree) {
    this.tree = tree;
    doubts.addAll(tree.doubts());
  }

  /** Reads a scenario; the name is its title if it has none. */
  public static Scenario read(FileBytes file, String name, Folder folder, Overrides overrides) {
    return read(parse(file, name, folder), overrides, List.of());
  }

  /** Reads the YAML alone. */
  public static ScenarioTree parse(FileBytes file, String name, Folder folder) {
    DecodedText decoded = DecodedText.of(file);
    List<String> doubts = decoded.doubt().stream().toList();
    Mapping root = doubting(doubts, () -> root(file, decoded.text()));
    return new ScenarioTree(root, name, decoded.text(), doubts, folder, Map.of());
  }

  /** Checks a scenario, and readies these parameters to be varied as a study's are. */
  public static Scenario read(ScenarioTree tree, Overrides overrides, List<Source> alsoVaried) {
    ScenarioReader reader = new ScenarioReader(tree);
    return doubting(reader.doubts, () -> reader.scenario(overrides, alsoVaried));
  }

  /** The keys of the outermost mapping. */
  public static List<String> keys() {
    return List.of(KEYS);
  }

  private static <T> T doubting(List<String> doubts, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException fault) {
      throw doubts.isEmpty()
          ? fault
          : new InputException(
              fault.place(),
              fault.cause(),
              (fault.hint() + "\nThis may be why: " + String.join("\n", doubts)).strip());
    }
  }

  private static Mapping root(FileBytes file, String text) {
    if (!(YamlReader.read(file.name(), text) instanceof Mapping root) || root.pairs().isEmpty()) {
      throw new InputException(
          new Place(file.name(), 1, 1, text.lines().findFirst().orElse("")),
          "this is not a scenario, which is a mapping of keys such as 'model' or 'equations'",
          "'odekit new mixing-tank' prints one to start from.");
    }
    return root;
  }

  private Scenario scenario(Overrides overrides, List<Source> alsoVaried) {
    Mapping root = tree.root();
    root.scalar("format")
        .ifPresent(
            format -> {
              if (format.asWhole("'format'", 1, Integer.MAX_VALUE) > Scenario.FORMAT) {
                throw format.error(
                    "this file is in format "
                        + format.text()
                        + ", but this odekit reads only format "
                        + Scenario.FORMAT,
                    "Upgrade to a newer odekit.");
              }
            });
    root.allowing(KEYS);
    Optional<Checked> written = model(root, overrides);
    boolean modelHasDates = dates.moment().isPresent();
    List<StudySection> sections =
        StudyKind.sections(root, new StudySection.Sources(written, this::table, warnings));
    for (StudySection section : sections) {
      written = written.map(section::extend);
    }
    List<Source> varied =
        Stream.concat(
                sections.stream().flatMap(section -> section.varied().stream()),
                alsoVaried.stream())
            .toList();
    Optional<Checked> model = written.map(checked -> checked.varying(varied));
    model.ifPresent(checked -> warnings.addAll(0, checked.warnings()));
    List<StudyPlan> studies =
        new ArrayList<>(model.flatMap(ResponseStudy::askedIn).stream().toList());
    for (StudySection section : sections) {
      studies.add(
          section.plan(
              new StudySection.Sources(model, this::table, warnings), List.copyOf(studies)));
    }
    int points =
        root.get("span")
            .flatMap(span -> ModelSection.span(span).scalar("points"))
            .map(count -> (int) count.asWhole("'points'", 2, MAX_POINTS))
            .orElse(Scenario.USUAL_POINTS);
    Nomenclature described = nomenclature(root, model);
    // Dates in a regression's table say nothing about the model's variable.
    Nomenclature names =
        dates
            .moment()
            .filter(origin -> modelHasDates || root.get("regress").isEmpty())
            .map(described::startingAt)
            .orElse(described);
    return new Scenario(
        root.scalar("title").map(Scalar::text).orElse(tree.name()),
        root.get("notes").map(DescribeSection::notes).orElse(List.of()),
        names,
        tree.text(),
        overrides.asOptions(),
        Collections.unmodifiableMap(files),
        model.map(checked -> checked.describedBy(names)),
        points,
        List.copyOf(studies),
        charts(root, model),
        Stream.concat(doubts.stream(), warnings.stream()).toList());
  }

  /** The columns of the tables that were read can be described too. */
  private Nomenclature nomenclature(Mapping root, Optional<Checked> model) {
    Nomenclature own = model.map(Checked::nomenclature).orElse(Nomenclature.NONE);
    return root.get("describe")
        .map(
            section ->
                DescribeSection.read(
                    section,
                    own,
                    model.map(Checked::names).orElse(List.of()),
                    tables.values().stream().flatMap(table -> table.names().stream()).toList(),
                    warnings))
        .orElse(own);
  }

  /** Empty for a file that holds only regressions over tables. */
  private Optional<Checked> model(Mapping root, Overrides overrides) {
    if (root.get("regress").isPresent()
        && root.pairs().stream().allMatch(pair -> WITHOUT_MODEL.contains(pair.key().text()))) {
      overrides.apply(new Draft(root.pairs().get(0).key()));
      return Optional.empty();
    }
    Draft draft = ModelSection.read(root, this::table);
    overrides.apply(draft);
    return Optional.of(Checker.check(draft));
  }

  private static Optional<List<ChartRequest>> charts(Mapping root, Optional<Checked> model) {
    return root.get("charts").map(section -> ChartSection.read(section, model));
  }

  private Table table(Source path) {
    String csv = tree.inMemory().get(path.text());
    return tables.computeIfAbsent(
        path.text(),
        name ->
            csv != null
                ? Table.ofProgram(name, csv, dates)
                : Table.read(
                    files.computeIfAbsent(name, key -> tree.folder().open(path)),
                    dates,
                    doubts::add));
  }
}
