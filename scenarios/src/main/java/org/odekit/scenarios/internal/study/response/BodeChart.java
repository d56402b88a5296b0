package org.odekit.scenarios.internal.study.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.answer.Answer;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.solution.Values;
import org.odekit.numeric.internal.linear.FrequencyResponse;
import org.odekit.numeric.internal.linear.PhaseTracker;
import org.odekit.scenarios.internal.chart.AnswerMarks;
import org.odekit.scenarios.internal.figure.Axis;
import org.odekit.scenarios.internal.figure.Figure;
import org.odekit.scenarios.internal.figure.Layer;
import org.odekit.scenarios.internal.figure.Panel;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.special.Complex;

/** The gain and the phase against the angular frequency, with the answers marked. */
final class BodeChart {
  private static final int EVEN_POINTS = 240;

  /** The most decades that a stiff model's fast poles may add. */
  private static final double WIDEST = 1e8;

  /** The most decades that the gain is drawn to fall, as it does very fast down a long chain. */
  private static final double FAINTEST = 1e-8;

  /** The most radians that a dead time may add, lest it flatten the rest of the phase. */
  private static final double MOST_LAG = 12;

  /** Where to look beside a resonance, in parts of its width. */
  private static final double[] BESIDE_A_PEAK = {0, 0.25, 0.5, 1, 2, 4, 8};

  private final ResponseReport report;
  private final FrequencyResponse response;

  /** The answers that are a gain or a phase of this response, with their frequencies. */
  private final List<Asked> asked = new ArrayList<>();

  private record Asked(Answer answer, ProbeKind kind, double w) {}

  private BodeChart(ResponseReport report) {
    this.report = report;
    this.response = report.point.response();
    Values known = report.solved.solution().values();
    for (Answer answer : report.solved.findings().answers()) {
      if (answer.value().isEmpty()) {
        continue;
      }
      double value = answer.value().getAsDouble();
      known = known.and(answer.question().symbol(), Values.decimal(value), value);
      for (Probe probe : report.probes) {
        if (probe.result().equals(answer.question().query().formula())) {
          asked.add(new Asked(answer, probe.kind(), known.evaluate(probe.points().get(1))));
        }
      }
    }
  }

  /** Empty if the input does not reach the output. */
  static Optional<Figure> of(ResponseReport report) {
    return new BodeChart(report).figure();
  }

  private Optional<Figure> figure() {
    double[] w = frequencies();
    Optional<ShownUnit> own =
        asked.stream()
            .filter(each -> each.kind() == ProbeKind.GAIN)
            .map(each -> each.answer().question().unit())
            .findFirst();
    own = own.or(this::ratioOfUnits);
    ShownUnit unit = own.orElse(ShownUnit.NONE);
    double[] gains =
        Arrays.stream(w).map(at -> response.atFrequency(at).abs() / unit.scale()).toArray();
    if (Arrays.stream(gains).noneMatch(gain -> gain > 0)) {
      return Optional.empty();
    }
    PhaseTracker tracker = new PhaseTracker(response, w[0]);
    double[] phases = Arrays.stream(w).map(tracker::advanceTo).map(Math::toDegrees).toArray();
    double[] x = Arrays.stream(w).map(report.rates::fromSi).toArray();
    Axis across =
        Axis.of("Angular frequency, ω", report.rates.angular())
            .withLog(true)
            .between(x[0], x[x.length - 1]);
    boolean plain = own.isPresent() || report.rates.text().isEmpty();
    List<Panel> panels =
        List.of(
            new Panel(
                across,
                Axis.of(plain ? "Gain" : "Gain in SI units", unit.text()).withLog(true),
                layers(x, gains, ProbeKind.GAIN, gain -> gain / unit.scale())),
            new Panel(
                across,
                Axis.of("Phase", "deg"),
                layers(x, phases, ProbeKind.PHASE, Math::toDegrees)));
    return Optional.of(
        new Figure(
            "bode-" + report.output + "-" + report.input,
            "Frequency response from " + shown(report.input) + " to " + shown(report.output),
            panels));
  }

  private boolean isName(String text) {
    return report.solved.model().names().contains(Sym.real(text).stem());
  }

  /** An output that is a formula stays as it is written. */
  private String shown(String name) {
    return isName(name) ? report.solved.names().marked(name) : name;
  }

  /** The output's unit over the input's; empty for a formula, whose unit is not known. */
  private Optional<ShownUnit> ratioOfUnits() {
    if (!isName(report.output)) {
      return Optional.empty();
    }
    ShownUnit above = report.unit(Sym.real(report.output));
    ShownUnit below = report.unit(Sym.real(report.input));
    String text =
        above.text().equals(below.text())
            ? ""
            : below.text().isEmpty()
                ? above.text()
                : (above.text() + " per " + below.text()).strip();
    return Optional.of(new ShownUnit(text, above.scale() / below.scale(), 0));
  }

  /** The end of a range, brought in until the gain there is not lost beside that at its start. */
  private double visible(double low, double high) {
    double least = FAINTEST * response.atFrequency(low).abs();
    double end = high;
    while (end > 100 * low && response.atFrequency(end).abs() < least) {
      end /= 2;
    }
    return end;
  }

  private List<Layer> layers(double[] x, double[] y, ProbeKind kind, DoubleUnaryOperator shown) {
    List<Layer> layers = new ArrayList<>(List.of(new Layer.Line("", x, y, Layer.Ink.of(0))));
    for (Asked each : asked) {
      if (each.kind() == kind && each.w() > 0) {
        Problem.Question question = each.answer().question();
        double value = each.answer().value().getAsDouble();
        layers.add(
            new Layer.Mark(
                report
                    .solved
                    .names()
                    .valued(question.symbol().name(), AnswerMarks.shown(question.unit(), value)),
                report.rates.fromSi(each.w()),
                shown.applyAsDouble(value)));
      }
    }
    return layers;
  }

  /**
   * A decade beyond the poles and the frequencies asked about, and closely round each resonance.
   */
  private double[] frequencies() {
    List<Complex> poles = response.spectrum().values();
    DoubleSummaryStatistics wanted =
        asked.stream().mapToDouble(Asked::w).filter(w -> w > 0).summaryStatistics();
    double lag = response.deadTime();
    DoubleSummaryStatistics corners =
        DoubleStream.concat(
                poles.stream().mapToDouble(Complex::abs),
                DoubleStream.of(1 / lag, wanted.getMin(), wanted.getMax()))
            .filter(w -> w > 0 && Double.isFinite(w))
            .summaryStatistics();
    double usual = 1 / report.rates.time().scale();
    double low = (corners.getCount() > 0 ? corners.getMin() : usual) / 10;
    double beyond = (corners.getCount() > 0 ? corners.getMax() : usual) * 10;
    double high =
        Math.max(
            2 * wanted.getMax(),
            visible(low, Math.min(beyond, Math.min(WIDEST * low, MOST_LAG / lag))));
    DoubleStream even =
        IntStream.rangeClosed(0, EVEN_POINTS)
            .mapToDouble(k -> low * Math.pow(high / low, (double) k / EVEN_POINTS));
    DoubleStream close =
        poles.stream()
            .filter(pole -> pole.im() > 10 * Math.abs(pole.re()))
            .limit(EVEN_POINTS / 10)
            .flatMapToDouble(
                pole ->
                    Arrays.stream(BESIDE_A_PEAK)
                        .filter(part -> part > 0 || pole.re() != 0)
                        .map(
                            part ->
                                part * (pole.re() != 0 ? Math.abs(pole.re()) : 4e-3 * pole.im()))
                        .flatMap(gap -> DoubleStream.of(pole.im() - gap, pole.im() + gap)));
    return DoubleStream.concat(even, close.filter(w -> w > low && w < high))
        .sorted()
        .distinct()
        .toArray();
  }
}
