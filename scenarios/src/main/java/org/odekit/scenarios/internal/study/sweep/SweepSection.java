package org.odekit.scenarios.internal.study.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudySection;
import org.odekit.scenarios.internal.sweep.Distributions;
import org.odekit.scenarios.internal.sweep.Factor;
import org.odekit.scenarios.internal.sweep.Sample;
import org.odekit.scenarios.internal.sweep.SweepPlan;
import org.odekit.scenarios.internal.yaml.Mapping;
import org.odekit.scenarios.internal.yaml.Node;
import org.odekit.scenarios.internal.yaml.Scalar;
import org.odekit.symbolic.internal.expr.Sym;

/** Reads {@code sweep}, in two passes: the names that it varies, then their values. */
public final class SweepSection implements StudySection {
  private static final int USUAL_SAMPLES = 1024;
  private static final int MAX_SAMPLED_PARAMETERS = 1000;
  private static final int MAX_RANKED_PARAMETERS = 200;
  private static final List<String> DISTRIBUTIONS =
      List.of("uniform", "normal", "lognormal", "triangular");

  private final Mapping sweep;
  private final List<Mapping.Pair> over;
  private final Optional<CaseTable> cases;

  public SweepSection(Node section, Sources sources) {
    this.sweep =
        section
            .asMapping("'sweep'")
            .allowing("over", "cases", "samples", "sampling", "seed", "sensitivity");
    this.over = sweep.get("over").map(node -> node.asMapping("'over'").pairs()).orElse(List.of());
    this.cases =
        sweep
            .get("cases")
            .map(
                node ->
                    node instanceof Scalar
                        ? CaseTable.of(
                            sources.tables().apply(node.asScalar("'cases'")),
                            sources.model(),
                            sources.warnings())
                        : CaseTable.of(node));
    if (over.isEmpty() && cases.isEmpty()) {
      throw section.error("the sweep varies nothing", "Give it 'over' or 'cases'.");
    }
  }

  @Override
  public List<Source> varied() {
    List<Source> names = new ArrayList<>(cases.map(CaseTable::names).orElse(List.of()));
    for (Mapping.Pair pair : over) {
      if (names.stream().anyMatch(name -> name.text().equals(pair.key().text()))) {
        throw pair.key()
            .error("'" + pair.key().text() + "' is set both by the cases and here", "Keep one.");
      }
      names.add(pair.key());
    }
    return names;
  }

  @Override
  public SweepStudy plan(Sources sources, List<StudyPlan> earlier) {
    Checked model = sources.model();
    List<Factor> factors = new ArrayList<>();
    cases.ifPresent(table -> factors.add(table.factor(model)));
    Map<Sym, DoubleUnaryOperator> sampled = new LinkedHashMap<>();
    for (Mapping.Pair pair : over) {
      String name = pair.key().text();
      if (!(pair.value() instanceof Mapping spec)) {
        factors.add(listed(pair, model));
      } else if (spec.pairs().stream()
          .anyMatch(entry -> DISTRIBUTIONS.contains(entry.key().text()))) {
        sampled.put(Sym.real(name), distribution(name, spec, model));
      } else {
        factors.add(range(name, spec, model));
      }
    }
    if (!sampled.isEmpty()) {
      factors.add(sample(sampled));
    } else {
      Stream.of("samples", "sampling", "seed")
          .flatMap(key -> sweep.pair(key).stream())
          .forEach(
              pair -> {
                throw pair.key()
                    .error(
                        "'" + pair.key().text() + "' needs a distribution under 'over'",
                        "Give one, as in 'k: {uniform: [1, 2]}', or remove it.");
              });
    }
    if (factors.stream().mapToDouble(Factor::size).reduce(1, (a, b) -> a * b)
        > SweepPlan.MAX_CASES) {
      throw sweep.error(
          "the sweep has more than the limit of 100,000,000,000 cases",
          "Use fewer points, or sample from distributions.");
    }
    return new SweepStudy(
        new SweepPlan(List.copyOf(factors), asksForIndices(sampled.size(), model)));
  }

  private boolean asksForIndices(int sampled, Checked model) {
    Scalar asked =
        sweep.scalar("sensitivity").filter(flag -> flag.asBoolean("'sensitivity'")).orElse(null);
    if (asked == null) {
      return false;
    }
    if (sampled == 0) {
      throw asked.error(
          "Sobol indices need a distribution under 'over'",
          "Give one, as in 'k: {uniform: [1, 2]}'. For a derivative, ask sensitivity(answer, k).");
    }
    if (sampled > MAX_RANKED_PARAMETERS) {
      throw asked.error(
          "Sobol indices are limited to "
              + MAX_RANKED_PARAMETERS
              + " parameters with distributions",
          "");
    }
    if (model.problem().questions().isEmpty()) {
      throw asked.error(
          "there is no answer to find Sobol indices of", "Ask one under 'questions'.");
    }
    return true;
  }

  private static Factor listed(Mapping.Pair pair, Checked model) {
    String name = pair.key().text();
    double[] values =
        pair.value().asList().stream()
            .mapToDouble(item -> model.valueFor(name, item.asScalar("each value")))
            .toArray();
    if (values.length == 0) {
      throw pair.key().error("'" + name + "' has no values to take", "List some, as in [1, 2, 5].");
    }
    return new Factor.Listed(Sym.real(name), values, false);
  }

  private enum Spacing {
    LINEAR,
    LOG
  }

  private static Factor range(String name, Mapping spec, Checked model) {
    spec.allowing(
        Stream.concat(Stream.of("from", "to", "points", "scale"), DISTRIBUTIONS.stream())
            .toArray(String[]::new));
    double from = model.valueFor(name, spec.require("from", "1").asScalar("'from'"));
    double to = model.valueFor(name, spec.require("to", "10").asScalar("'to'"));
    long points =
        spec.require("points", "20")
            .asScalar("'points'")
            .asWhole("'points'", 1, SweepPlan.MAX_CASES);
    boolean log =
        spec.scalar("scale")
            .map(scale -> scale.asChoice("scale", Spacing.class) == Spacing.LOG)
            .orElse(false);
    if (log && !(Math.signum(from) * Math.signum(to) > 0)) {
      throw spec.error(
          "a log scale cannot reach or cross zero", "Give 'from' and 'to' the same sign.");
    }
    return Factor.Range.of(Sym.real(name), from, to, points, log);
  }

  private static DoubleUnaryOperator distribution(String name, Mapping spec, Checked model) {
    if (spec.pairs().size() > 1) {
      throw spec.pairs()
          .get(1)
          .key()
          .error(
              "a distribution stands alone", "'samples', 'sampling' and 'seed' go beside 'over'.");
    }
    String kind = spec.pairs().get(0).key().text();
    Node list = spec.pairs().get(0).value();
    List<Scalar> args = list.asList().stream().map(item -> item.asScalar("each value")).toList();
    boolean spread = kind.endsWith("normal");
    String form =
        kind
            + (spread
                ? ": [mean, sd]"
                : kind.equals("uniform") ? ": [low, high]" : ": [low, mode, high]");
    if (args.size() != form.split(",").length) {
      throw list.error(
          kind + " takes " + form.split(",").length + " values", "Write it as {" + form + "}.");
    }
    double first = model.valueFor(name, args.get(0));
    double second =
        spread ? model.differenceFor(name, args.get(1)) : model.valueFor(name, args.get(1));
    double last = args.size() == 3 ? model.valueFor(name, args.get(2)) : second;
    if (spread
        ? second < 0 || (kind.equals("lognormal") && first <= 0)
        : first > second || second > last) {
      throw list.error(
          !spread
              ? "these values must rise"
              : second < 0
                  ? "the standard deviation must not be negative"
                  : "a lognormal's mean must be positive",
          "The order is " + form + ".");
    }
    return switch (kind) {
      case "uniform" -> Distributions.uniform(first, second);
      case "normal" -> Distributions.normal(first, second);
      case "lognormal" -> Distributions.lognormal(first, second);
      default -> Distributions.triangular(first, second, last);
    };
  }

  private Factor sample(Map<Sym, DoubleUnaryOperator> sampled) {
    if (sampled.size() > MAX_SAMPLED_PARAMETERS) {
      throw sweep.error("more than the limit of 1,000 parameters have distributions", "");
    }
    return new Sample(
        List.copyOf(sampled.keySet()),
        List.copyOf(sampled.values()),
        sweep
            .scalar("samples")
            .map(samples -> (int) samples.asWhole("'samples'", 1, 2_000_000_000))
            .orElse(USUAL_SAMPLES),
        sweep
            .scalar("sampling")
            .map(kind -> kind.asChoice("sampling", Sample.Sampling.class))
            .orElse(Sample.Sampling.SOBOL),
        sweep
            .scalar("seed")
            .map(seed -> seed.asWhole("'seed'", Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(0L));
  }
}
