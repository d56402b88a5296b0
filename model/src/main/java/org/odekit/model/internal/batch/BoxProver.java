package org.odekit.model.internal.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.odekit.numeric.internal.compile.ColumnRuns;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Proves by interval arithmetic that a margin is positive over whole boxes of parameter values. A
 * block of cases inside such a box needs no margins of its own, which are most of its cost. That
 * changes no result. For one thread.
 */
final class BoxProver {
  private static final int MOST_BOXES = 128;
  private static final int MOST_HALVINGS = 5;
  private static final int LONGEST_REST = 1 << 12;

  /** How far a box reaches beyond the block that prompts it, as a part of each end's size. */
  private static final double[] REACHES = {0.5, 0.05};

  /** A parameter that already varies within the block will hardly go much further in the next. */
  private static final double NARROW = 0.01;

  private final List<Expr> positive;
  private final List<String> names;
  private final List<double[]> boxes = new ArrayList<>();

  /** The present block: the lowest and the highest value of each parameter in turn. */
  private final double[] block;

  private final double[] scratch = new double[CaseFunction.BLOCK];

  /** After each failed proof, twice as many blocks pass before the next is tried. */
  private int rest = 1;

  private int resting;

  BoxProver(List<Expr> margins, List<Sym> varying) {
    // A range says nothing about where a formula is undefined, so that is ruled out as well.
    Set<Expr> all = new LinkedHashSet<>(margins);
    for (Expr margin : margins) {
      for (Expr node : margin.find(part -> part.is(Fn.LN) || !part.exponent().isInteger())) {
        all.add(node.args().get(0));
      }
    }
    this.positive = List.copyOf(all);
    this.names = varying.stream().map(Sym::name).toList();
    this.block = new double[2 * varying.size()];
  }

  boolean covers(double[][] columns, int count) {
    for (int i = boxes.size() - 1; i >= 0; i--) {
      double[] box = boxes.get(i);
      if (contains(box, columns, 0, 1)
          && contains(box, columns, count - 1, count)
          && contains(box, columns, 0, count)) {
        return true;
      }
    }
    if (resting-- > 0 || count < CaseFunction.BLOCK / 4 || !measure(columns, count)) {
      return false;
    }
    resting = 0;
    for (int i = 0; i < REACHES.length && boxes.size() < MOST_BOXES; i++) {
      double[] box = block.clone();
      for (int k = 0; k < box.length; k++) {
        box[k] +=
            (k % 2 == 0 ? -1 : 1)
                * (width(block, k - k % 2) < NARROW ? REACHES[i] : NARROW)
                * Math.abs(box[k]);
      }
      if (isProved(box, MOST_HALVINGS)) {

        boxes.add(box);
        return true;
      }
    }
    rest = Math.min(LONGEST_REST, 2 * rest);
    resting = rest;
    return false;
  }

  private boolean contains(double[] box, double[][] columns, int from, int to) {
    for (int k = 0; k < names.size(); k++) {
      if (ColumnRuns.endOfWithin(columns[k], from, to, box[2 * k], box[2 * k + 1], scratch) < to) {
        return false;
      }
    }
    return true;
  }

  /** False if a value is missing. */
  private boolean measure(double[][] columns, int count) {
    for (int k = 0; k < names.size(); k++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        double value = columns[k][i];
        if (!Double.isFinite(value)) {
          return false;
        }
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      block[2 * k] = low;
      block[2 * k + 1] = high;
    }
    return true;
  }

  /** Halves the relatively widest side where the ranges are too coarse. */
  private boolean isProved(double[] box, int halvings) {
    Function<Sym, Interval> ranges =
        symbol ->
            new Interval(
                box[2 * names.indexOf(symbol.name())], box[2 * names.indexOf(symbol.name()) + 1]);
    if (positive.stream().allMatch(margin -> Ranges.of(margin, ranges).low() > 0)) {
      return true;
    }
    int widest = 0;
    for (int k = 0; k < box.length; k += 2) {
      widest = width(box, k) > width(box, widest) ? k : widest;
    }
    double[] lower = box.clone();
    double[] upper = box.clone();
    lower[widest + 1] = (box[widest] + box[widest + 1]) / 2;
    upper[widest] = lower[widest + 1];
    return halvings > 0 && isProved(lower, halvings - 1) && isProved(upper, halvings - 1);
  }

  private static double width(double[] box, int k) {
    return (box[k + 1] - box[k]) / (Math.abs(box[k]) + Math.abs(box[k + 1]) + Double.MIN_NORMAL);
  }
}
