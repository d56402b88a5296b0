package org.odekit.model.internal.steady;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.odekit.model.internal.solution.Symbols;
import org.odekit.numeric.internal.compile.Kernel;
import org.odekit.numeric.internal.ivp.system.Jacobian;
import org.odekit.numeric.internal.linear.FrequencyResponse;
import org.odekit.numeric.internal.linear.Linearisation;
import org.odekit.numeric.internal.linear.Spectrum;
import org.odekit.numeric.internal.roots.Sparsity;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * The exact derivatives of some of a system's equations, compiled, which give its linearisation at
 * any steady state. Safe for many threads.
 */
public final class Lineariser {
  /** How far, as a part of its scale, a state is moved to see both sides of a switch. */
  private static final double NUDGE = 1e-8;

  /** Slopes that change by more than this part of their row over a nudge have a corner. */
  private static final double CORNER = 1e-4;

  private final List<Sym> columns;
  private final List<Sym> symbols;
  private final List<AutonomousSystem.Tap> taps;
  private final int differential;
  private final Jacobian jacobian;

  /** The rows, their derivatives and the taps' lags, all at rest. */
  private final List<Expr> formulas = new ArrayList<>();

  private final int squareRows;
  private final int rowCount;
  private final boolean hasSwitches;
  private final Kernel kernel;

  /**
   * The part of a system that lies between an input and an output.
   *
   * @param states with the algebraic ones last
   * @param invariants formulas of the states that cannot change
   */
  public record Part(
      List<Sym> states,
      Sym input,
      Expr output,
      List<AutonomousSystem.Tap> taps,
      List<Expr> invariants) {}

  /**
   * Throws {@link UndefinedException} if an equation has no derivative.
   *
   * @param symbols what the numbers of a point stand for
   */
  public Lineariser(AutonomousSystem system, Part part, List<Sym> symbols) {
    this.symbols = symbols;
    taps = part.taps();
    differential = (int) part.states().stream().filter(state -> !system.isAlgebraic(state)).count();
    columns = new ArrayList<>(part.states());
    columns.add(part.input());
    List<Expr> rows = new ArrayList<>();
    part.states().forEach(state -> rows.add(system.rates().getOrDefault(state, ZERO)));
    rows.add(part.output());
    Map<Sym, Expr> still = new HashMap<>();
    for (AutonomousSystem.Tap tap : taps) {
      columns.add(tap.symbol());
      rows.add(tap.source());
      still.put(tap.symbol(), tap.order() > 0 ? ZERO : tap.symbol());
    }
    squareRows = rows.size();
    rows.addAll(part.invariants());
    rowCount = rows.size();
    UnaryOperator<Expr> atRest = formula -> Symbols.replace(system.atRest(formula), still);
    Jacobian moving =
        Jacobian.of(rows, columns)
            .orElseThrow(() -> new UndefinedException("the equations have no derivative"));
    jacobian = new Jacobian(moving.sparsity(), moving.entries().stream().map(atRest).toList());
    rows.forEach(row -> formulas.add(atRest.apply(row)));
    formulas.addAll(jacobian.entries());
    taps.forEach(tap -> formulas.add(tap.lag()));
    hasSwitches = !switches().isEmpty();
    kernel = Kernel.of(formulas, symbols);
  }

  private List<Expr> switches() {
    return formulas.stream()
        .limit(rowCount)
        .flatMap(
            row ->
                row
                    .find(
                        part -> part instanceof Call c && (c.fn().isPiecewise() || c.is(Fn.LOOKUP)))
                    .stream())
        .filter(part -> Symbols.occur(columns, part))
        .toList();
  }

  /**
   * The derivatives of [rates; output; the taps' sources] by [states; input; taps], and more rows.
   */
  public Jacobian jacobian() {
    return jacobian;
  }

  /** The number of states that are not algebraic. */
  public int differential() {
    return differential;
  }

  /** The symbols on whose values the linearisation depends. */
  public Set<Sym> dependsOn() {
    return Stream.concat(formulas.stream().skip(rowCount), switches().stream())
        .flatMap(formula -> formula.symbols().stream())
        .collect(Collectors.toSet());
  }

  /** The eigenvalues there, but for those of the invariants. */
  public Optional<Spectrum> spectrumAt(double[] point) {
    double[] all = evaluated(point);
    return linearisation(all).flatMap(linear -> spectrum(linear, all));
  }

  /** The response there. Throws {@link UndefinedException}, with the reason, if there is none. */
  public FrequencyResponse responseAt(double[] point) {
    double[] all = evaluated(point);
    Linearisation linear =
        linearisation(all)
            .orElseThrow(
                () ->
                    new UndefinedException(
                        "the equations have no finite slopes at the steady state"));
    return new FrequencyResponse(
        linear,
        spectrum(linear, all)
            .orElseThrow(() -> new UndefinedException("the poles could not be computed")));
  }

  private Optional<Spectrum> spectrum(Linearisation linear, double[] all) {
    return linear.spectrum(slopes(all, squareRows, rowCount, differential));
  }

  private double[] evaluated(double[] point) {
    double[] all = new double[formulas.size()];
    kernel.evaluate(point, all);
    return all;
  }

  /** Empty if a slope is infinite, or if the algebraic equations are singular there. */
  private Optional<Linearisation> linearisation(double[] all) {
    List<Linearisation.Channel> channels = new ArrayList<>();
    for (int k = 0; k < taps.size(); k++) {
      channels.add(
          new Linearisation.Channel(all[all.length - taps.size() + k], taps.get(k).order()));
    }
    return channels.stream().allMatch(channel -> channel.delay() >= 0)
        ? Linearisation.of(slopes(all, 0, squareRows, squareRows), differential, channels)
        : Optional.empty();
  }

  private DMatrixRMaj slopes(double[] all, int from, int to, int width) {
    DMatrixRMaj matrix = new DMatrixRMaj(to - from, width);
    Sparsity places = jacobian.sparsity();
    for (int k = 0; k < places.entries(); k++) {
      if (matrix.isInBounds(places.row(k) - from, places.column(k))) {
        matrix.set(places.row(k) - from, places.column(k), all[rowCount + k]);
      }
    }
    return matrix;
  }

  /** Points just beside one, in opposite pairs. Only the coordinates that have scales move. */
  public List<double[]> beside(double[] point, double[] scales) {
    List<double[]> points = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      double[] moved = point.clone();
      for (int i = 0; i < scales.length; i++) {
        // Unequal shares, lest two states move together and leave their difference as it was.
        double share = k < 2 ? 1 / Math.sqrt(i + 1.0) : Math.cos(2.4 * i + 0.5);
        moved[i] += (k % 2 == 0 ? NUDGE : -NUDGE) * share * scales[i];
      }
      points.add(moved);
    }
    return points;
  }

  /** Whether the equations have neither a jump nor a corner at a point. */
  public boolean isSmoothAt(double[] point, double[] scales) {
    if (!hasSwitches) {
      return true;
    }
    List<double[]> sides = beside(point, scales).stream().map(this::evaluated).toList();
    return agree(sides.get(0), sides.get(1), scales) && agree(sides.get(2), sides.get(3), scales);
  }

  private boolean agree(double[] one, double[] other, double[] scales) {
    double[] size = new double[rowCount];
    double[] change = new double[rowCount];
    Sparsity places = jacobian.sparsity();
    for (int k = 0; k < places.entries(); k++) {
      double scale = scaleOf(places.column(k), scales);
      size[places.row(k)] += scale * (Math.abs(one[rowCount + k]) + Math.abs(other[rowCount + k]));
      change[places.row(k)] += scale * Math.abs(one[rowCount + k] - other[rowCount + k]);
    }
    return IntStream.range(0, rowCount)
        .allMatch(i -> change[i] + Math.abs(one[i] - other[i]) <= CORNER * size[i]);
  }

  /** A tap moves with what it reads. */
  private double scaleOf(int column, double[] scales) {
    int tap = column - (columns.size() - taps.size());
    int place = symbols.indexOf(tap < 0 ? columns.get(column) : taps.get(tap).source());
    return place >= 0 && place < scales.length ? scales[place] : 0;
  }
}
