package org.odekit.model.internal.question.find;

/**
 * Finds the root that {@link NearestRoot} would, in a tenth of the trials, where the function is
 * smooth and monotone; elsewhere it gives up. It is driven from outside, one trial at a time, so
 * that the searches of many cases can share their integrations. It allocates nothing.
 *
 * <p>Secant steps, which at most quadruple the distance from the start, lead to a root. The other
 * side is then tried as far out, where the function must only grow.
 */
public final class MonotoneRootSearch {
  private static final int MOST_TRIALS = 28;
  private static final double FIRST_STEP = 1 / 16.0;
  private static final double GREATEST_GROWTH = 4;

  /** The slopes of neighbouring stretches may differ by this factor; more may hide a turn. */
  private static final double GREATEST_BEND = 12;

  /** Points closer than this part of the root's distance count as one when slopes are compared. */
  private static final double CLOSE = 0.02;

  /** The trials so far, rising. */
  private final double[] points = new double[MOST_TRIALS];

  private final double[] values = new double[MOST_TRIALS];
  private int count;
  private double origin;
  private double low;
  private double high;
  private double tolerance;
  private double next;
  private double root;

  /** The three latest trials, the last first. */
  private final double[] recent = new double[3];

  private final double[] recentValues = new double[3];

  /**
   * Starts on a case. The ends may be infinite.
   *
   * @param accuracy a step shorter than this part of the root is the last that matters
   */
  public void begin(double own, double from, double to, double accuracy) {
    low = from;
    high = to;
    origin = Math.max(low, Math.min(high, own));
    tolerance = accuracy;
    count = 0;
    next = origin;
    root = Double.NaN;
  }

  /** The point to try next; NaN once the search is over. */
  public double next() {
    return next;
  }

  /** Once the search is over, the root, or NaN if it has given up. */
  public double root() {
    return root;
  }

  /** Takes the function's value at {@link #next}, which is NaN if it has none. */
  public void report(double value) {
    boolean verifying = !Double.isNaN(root);
    if (!Double.isFinite(value) || count == MOST_TRIALS) {
      // Past the edge of its domain the function has no roots, if it was seen growing towards it.
      boolean passes = verifying && count < MOST_TRIALS && reachOpposite() > 0 && isRegular();
      root = passes ? root : Double.NaN;
      next = Double.NaN;
      return;
    }
    insert(next, value);
    next = verifying ? Double.NaN : count == 1 ? firstStep(value) : secantStep();
    if (!Double.isNaN(root)) {
      next = opposite();
      root = Double.isNaN(next) && !isRegular() ? Double.NaN : root;
    }
  }

  private void insert(double point, double value) {
    int place = count++;
    for (; place > 0 && points[place - 1] > point; place--) {
      points[place] = points[place - 1];
      values[place] = values[place - 1];
    }
    points[place] = point;
    values[place] = value;
    for (int k = 2; k > 0; k--) {
      recent[k] = recent[k - 1];
      recentValues[k] = recentValues[k - 1];
    }
    recent[0] = point;
    recentValues[0] = value;
  }

  private double firstStep(double value) {
    double step = Math.min(FIRST_STEP * (origin == 0 ? 1 : Math.abs(origin)), (high - low) / 8);
    return value == 0 || !(step > 0)
        ? Double.NaN
        : origin + step <= high ? origin + step : origin - step;
  }

  /** By inverse quadratic interpolation once there are three trials, kept inside any bracket. */
  private double secantStep() {
    double x = recent[0];
    double slope = (x - recent[1]) / (recentValues[0] - recentValues[1]);
    double guess = x - recentValues[0] * slope;
    if (count > 2) {
      double earlier = (recent[1] - recent[2]) / (recentValues[1] - recentValues[2]);
      double bend = (slope - earlier) / (recentValues[0] - recentValues[2]);
      double correction = bend * recentValues[0] * recentValues[1];
      guess += Math.abs(correction) < Math.abs(guess - x) / 2 ? correction : 0;
    }
    if (count > 2
        && Math.abs(guess - x) <= tolerance * Math.abs(guess)
        && guess >= low
        && guess <= high) {
      root = guess;
      return Double.NaN;
    }
    for (int k = 1; k < count; k++) {
      if (values[k - 1] * Math.signum(values[k]) < 0) {
        return guess > points[k - 1] && guess < points[k] ? guess : (points[k - 1] + points[k]) / 2;
      }
    }
    double reach = GREATEST_GROWTH * Math.max(origin - points[0], points[count - 1] - origin);
    guess =
        Math.max(Math.max(low, origin - reach), Math.min(Math.min(high, origin + reach), guess));
    return guess < points[0] || guess > points[count - 1] ? guess : Double.NaN;
  }

  /** How far the trials reach on the side away from the root. */
  private double reachOpposite() {
    return root > origin ? origin - points[0] : points[count - 1] - origin;
  }

  /** The next trial on the other side; NaN once that is covered as far out as the root lies. */
  private double opposite() {
    double side = root > origin ? -1 : 1;
    double wanted = Math.min(Math.abs(root - origin), side > 0 ? high - origin : origin - low);
    double covered = reachOpposite();
    if (covered >= 0.999 * wanted) {
      return Double.NaN;
    }
    double first = FIRST_STEP * (origin == 0 ? 1 : Math.abs(origin));
    return origin + side * Math.min(wanted, GREATEST_GROWTH * Math.max(covered, first));
  }

  /** Whether all the trials lie on a monotone curve without a sharp bend. */
  private boolean isRegular() {
    double close = CLOSE * (points[count - 1] - points[0]);
    double before = Double.NaN;
    int last = 0;
    for (int k = 1; k < count; k++) {
      if (points[k] - points[last] >= close) {
        double slope = (values[k] - values[last]) / (points[k] - points[last]);
        // On the far side it is enough that the function goes on growing.
        boolean isFarSide = root > origin ? points[last] <= origin : points[k] > origin;
        double bend = Math.max(slope / before, before / slope);
        if (slope == 0 || (last > 0 && !(bend > 0 && (isFarSide || bend < GREATEST_BEND)))) {
          return false;
        }
        before = slope;
        last = k;
      }
    }
    return true;
  }
}
