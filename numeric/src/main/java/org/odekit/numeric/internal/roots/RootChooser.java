package org.odekit.numeric.internal.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Solves one block of equations, and chooses among its roots: on the branch that is being followed,
 * near the guesses, and otherwise positive. The search is the same every time. For one thread.
 */
public final class RootChooser {
  private static final int MOST_SEEDS = 60;

  /** A root that so many seeds have led to is taken although it is not the ideal one. */
  private static final int CONFIRMATIONS = 8;

  /** The first seeds give all the unknowns that have no guess one of these values. */
  private static final double[] PLAIN_SEEDS = {1, 1e-3, 1e3, 0, 1e-6, 1e6};

  private static final double SAME_ROOT = 1e-6;

  /** Sorted by how many preferences it breaks, and then by its distance from the guesses. */
  private record Candidate(double[] values, int faults, double distance) {}

  private final NewtonIteration newton;
  private final int[] slots;
  private final List<Candidate> candidates = new ArrayList<>();
  private double[] guesses = {};
  private double orientation;
  private int arrivals;

  public RootChooser(NewtonKernel kernel) {
    newton = new NewtonIteration(kernel);
    slots = kernel.slots;
  }

  /**
   * Puts the preferred root into the array, where each unknown holds its guess or NaN. False if
   * none is found, or if linear equations have many.
   *
   * @param branch the determinant's sign on the branch that is being followed, or 0
   * @param thorough whether to go on looking for {@link #rivals}
   */
  public boolean choose(double[] at, double branch, boolean thorough) {
    guesses = read(at);
    orientation = branch;
    candidates.clear();
    arrivals = 0;
    boolean guessed = Arrays.stream(guesses).anyMatch(guess -> !Double.isNaN(guess));
    if (newton.kernel.linear) {
      write(at, new double[slots.length]);
      return newton.converge(at, false) && newton.orientation(0) != 0 && tidy(at);
    }
    if (slots.length == 1) {
      scan(at, guessed);
    } else {
      seed(at, thorough && !guessed);
    }
    candidates.sort(
        Comparator.comparingInt(Candidate::faults).thenComparingDouble(Candidate::distance));
    write(at, candidates.isEmpty() ? guesses : candidates.get(0).values());
    if (guessed && candidates.size() > 1) {
      candidates.subList(1, candidates.size()).clear();
    }
    return !candidates.isEmpty();
  }

  /** The other positive roots that were found, where no guess chose among them. */
  public List<double[]> rivals() {
    return candidates.stream()
        .skip(1)
        .filter(other -> other.faults() == 0)
        .map(Candidate::values)
        .toList();
  }

  private void scan(double[] at, boolean guessed) {
    if (guessed && newton.converge(at, false)) {
      note(at);
      if (hasIdeal() && candidates.get(0).distance() < 0.1) {
        return;
      }
    }
    DoubleUnaryOperator residual =
        value -> {
          at[slots[0]] = value;
          return newton.residuals(at)[0];
        };
    for (int side = 1; side >= -1 && (side == 1 || guessed || !hasIdeal()); side -= 2) {
      for (double root : RootScan.of(residual, side)) {
        at[slots[0]] = root;
        note(at);
      }
    }
    // A root with a pole close beside it shows no change of sign.
    if (candidates.isEmpty() || !(guessed || hasIdeal())) {
      seed(at, false);
    }
  }

  private void seed(double[] at, boolean thorough) {
    Random random = new Random(slots.length);
    int seeds = Math.max(PLAIN_SEEDS.length + 2, Math.min(MOST_SEEDS, 2000 / slots.length));
    for (int turn = 0; turn < seeds; turn++) {
      double[] seed = new double[slots.length];
      for (int k = 0; k < seed.length; k++) {
        boolean plain = turn < PLAIN_SEEDS.length;
        seed[k] =
            Double.isNaN(guesses[k]) || (guesses[k] == 0 && turn > 0) || turn >= seeds / 2
                ? plain ? PLAIN_SEEDS[turn] : drawn(at, random)
                : guesses[k];
      }
      write(at, seed);
      if (enterDomain(at, random)) {
        seed = read(at);
        if (Arrays.stream(seed).allMatch(value -> value != 0) && newton.converge(at, true)) {
          note(at);
        } else {
          write(at, seed);
          if (newton.converge(at, false)) {
            note(at);
          }
        }
      }
      if (thorough ? arrivals >= 2 * CONFIRMATIONS : hasIdeal() || arrivals >= CONFIRMATIONS) {
        return;
      }
    }
  }

  /** An unknown often lies near a given value or between two, as a pressure does in a network. */
  private double drawn(double[] at, Random random) {
    double first = given(at, random);
    double second =
        random.nextBoolean() ? at[slots[random.nextInt(slots.length)]] : given(at, random);
    if (random.nextInt(4) == 0 || first == 0) {
      return (random.nextInt(6) == 0 ? -1 : 1) * Math.pow(10, 2 * random.nextGaussian());
    }
    return Double.isFinite(second) && second != first && random.nextInt(3) > 0
        ? first + random.nextDouble() * (second - first)
        : first * Math.exp(random.nextGaussian());
  }

  private double given(double[] at, Random random) {
    int[] symbols = newton.kernel.givenSlots;
    double[] numbers = newton.kernel.givenNumbers;
    int pick = random.nextInt(symbols.length + numbers.length + 1) - 1;
    return pick < 0
        ? 1
        : pick < symbols.length ? at[symbols[pick]] : numbers[pick - symbols.length];
  }

  /** Redraws one unknown after another until every equation has a real value. */
  private boolean enterDomain(double[] at, Random random) {
    int undefined = undefined(at);
    for (int turn = 0; undefined > 0 && turn < Math.min(2000, 50 * slots.length); turn++) {
      int slot = slots[random.nextInt(slots.length)];
      double before = at[slot];
      at[slot] = drawn(at, random);
      int now = undefined(at);
      if (now > undefined) {
        at[slot] = before;
      } else {
        undefined = now;
      }
    }
    return undefined == 0;
  }

  private int undefined(double[] at) {
    return (int) Arrays.stream(newton.residuals(at)).filter(r -> !Double.isFinite(r)).count();
  }

  /** A value that is no more than rounding becomes zero, unless the root is too flat to tell. */
  private boolean tidy(double[] at) {
    newton.look(at);
    double[] before = read(at);
    for (int k = 0; k < slots.length; k++) {
      at[slots[k]] = Math.abs(before[k]) <= newton.noise(k) ? 0 : before[k];
    }
    if (!Arrays.equals(before, read(at)) && !(undefined(at) == 0 && newton.converge(at, false))) {
      write(at, before);
      newton.look(at);
    }
    return Arrays.stream(before).allMatch(Double::isFinite);
  }

  private void note(double[] at) {
    if (!tidy(at)) {
      return;
    }
    arrivals++;
    double[] root = read(at);
    int faults = orientation * newton.orientation(0) < 0 ? 2 * root.length + 1 : 0;
    double distance = 0;
    for (int k = 0; k < root.length; k++) {
      if (Double.isNaN(guesses[k])) {
        // Zero is the trivial root of many an equation, but as good an angle as any.
        boolean trivial = root[k] == 0 && root.length == 1 && !newton.kernel.holdsAngle;
        faults += root[k] < 0 ? 2 : trivial ? 1 : 0;
      } else {
        faults += orientation != 0 && root[k] * guesses[k] < 0 ? 1 : 0;
        distance += Math.abs(root[k] - guesses[k]) / (guesses[k] == 0 ? 1 : Math.abs(guesses[k]));
      }
    }
    if (candidates.stream().noneMatch(known -> isSame(known.values(), root))) {
      candidates.add(new Candidate(root, faults, distance));
    }
  }

  private boolean isSame(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .allMatch(
            k -> Math.abs(one[k] - other[k]) <= SAME_ROOT * Math.abs(one[k]) + 4 * newton.noise(k));
  }

  private boolean hasIdeal() {
    return candidates.stream().anyMatch(candidate -> candidate.faults() == 0);
  }

  private double[] read(double[] at) {
    return Arrays.stream(slots).mapToDouble(slot -> at[slot]).toArray();
  }

  private void write(double[] at, double[] values) {
    for (int k = 0; k < slots.length; k++) {
      at[slots[k]] = values[k];
    }
  }
}
