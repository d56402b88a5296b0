package org.odekit.numeric.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.numeric.internal.progress.Progress;

/**
 * Fits groups that share their first parameters, and each have the others to themselves. Descents
 * in the shared ones alternate with a full search for each group's own, until that finds no better.
 */
public final class SharedSearch {
  /** So many of the groups choose the start. */
  private static final int SAMPLED = 6;

  private static final int MOST_ROUNDS = 4;

  /** A group whose residuals are this much above the median's may lie in a poor valley. */
  private static final double SUSPECT = 1.3;

  /** Each evaluation in the shared parameters fits every group. */
  private static final int OUTER_EVALUATIONS = 100;

  /**
   * One group's own parameters.
   *
   * @param standardErrors from the pooled variance, and with the uncertainty of the shared ones
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(FitMinimum own, double[] standardErrors) {}

  /** The shared parameters, whose residuals and degrees of freedom are those of all the groups. */
  public record JointFit(FitMinimum shared, List<Member> members) {}

  private final List<FitProblem> groups;
  private final int shared;
  private final int evaluationsEach;

  private SharedSearch(List<FitProblem> groups, int shared, int evaluationsEach) {
    this.groups = groups;
    this.shared = shared;
    this.evaluationsEach = evaluationsEach;
  }

  /** Empty if some group's model has no values at or near the start. */
  public static Optional<JointFit> fit(List<FitProblem> groups, int shared, int evaluationsEach) {
    return new SharedSearch(groups, shared, evaluationsEach).run();
  }

  private Optional<JointFit> run() {
    Progress.begin("choosing a start for the fit");
    double[] start = start();
    double[] first = Arrays.copyOf(start, shared);
    double[] own = Arrays.copyOfRange(start, shared, start.length);
    Optional<JointFit> best =
        PooledPredictor.ofAll(groups.size(), g -> begun(groups.get(g).after(first), own))
            .flatMap(fits -> descend(first, fits));
    for (int round = 0; round < MOST_ROUNDS && best.isPresent(); round++) {
      Optional<JointFit> better = improved(best.get());
      if (better.isEmpty()) {
        break;
      }
      best = better;
    }
    return best;
  }

  private Optional<FitMinimum> begun(FitProblem group, double[] from) {
    return new LocalSearch(group, evaluationsEach)
        .follow(from)
        .or(() -> MultistartSearch.fit(group, evaluationsEach));
  }

  /**
   * A few groups are fitted as one, which suits groups that are alike, and each alone, which suits
   * those that are not. The values that serve them all best, or else the user's, are the start.
   */
  private double[] start() {
    List<FitProblem> sample = sampled().mapToObj(groups::get).toList();
    double[] best = groups.get(0).start();
    double least = misfit(sample, best);
    for (FitProblem trial :
        Stream.concat(Stream.of(FitProblem.pooled(sample)), sample.stream()).toList()) {
      Optional<FitMinimum> end =
          trial.observed().length < best.length
              ? Optional.empty()
              : MultistartSearch.fit(trial, evaluationsEach);
      double misfit = end.map(found -> misfit(sample, found.fit().parameters())).orElse(Double.NaN);
      if (misfit < least) {
        least = misfit;
        best = end.orElseThrow().fit().parameters();
      }
    }
    return best;
  }

  private IntStream sampled() {
    int count = Math.min(SAMPLED, groups.size());
    return IntStream.range(0, count).map(i -> i * groups.size() / count);
  }

  private double misfit(List<FitProblem> sample, double[] point) {
    List<double[]> own =
        Collections.nCopies(sample.size(), Arrays.copyOfRange(point, shared, point.length));
    return new ProfiledPredictor(sample, own, evaluationsEach)
        .problem(shared)
        .misfit(Arrays.copyOf(point, shared));
  }

  /**
   * Empty unless a full search moves some group to a better valley. That is most of the work, so it
   * is made for all the groups only if it helps one of the sample or of those that fit badly.
   */
  private Optional<JointFit> improved(JointFit held) {
    double[] at = held.shared().fit().parameters();
    List<FitMinimum> old = held.members().stream().map(Member::own).toList();
    double[] scatters =
        old.stream()
            .mapToDouble(end -> end.fit().residualSd())
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double usual = scatters.length == 0 ? 0 : scatters[scatters.length / 2];
    IntPredicate first =
        g ->
            sampled().anyMatch(each -> each == g)
                || !old.get(g).isSound()
                || !(old.get(g).fit().residualSd() <= SUSPECT * usual);
    List<FitMinimum> fits = new ArrayList<>(old);
    if (!searchAnew(first, at, fits)) {
      return Optional.empty();
    }
    searchAnew(first.negate(), at, fits);
    return descend(at, fits);
  }

  /** Replaces the fits that it can better, and tells whether there were any. */
  private boolean searchAnew(IntPredicate chosen, double[] at, List<FitMinimum> fits) {
    boolean moved = false;
    for (int g : IntStream.range(0, groups.size()).filter(chosen).toArray()) {
      Progress.begin("fitting group " + (g + 1) + " of " + groups.size());
      LinearisedFit old = fits.get(g).fit();
      Optional<FitMinimum> better =
          MultistartSearch.fit(groups.get(g).after(at), old.parameters(), evaluationsEach)
              .filter(other -> old.isWorseThan(other.fit()));
      if (better.isPresent()) {
        fits.set(g, better.get());
        moved = true;
      }
    }
    return moved;
  }

  private Optional<JointFit> descend(double[] from, List<FitMinimum> fits) {
    Progress.begin("fitting the shared parameters");
    ProfiledPredictor profile =
        new ProfiledPredictor(
            groups, fits.stream().map(end -> end.fit().parameters()).toList(), evaluationsEach);
    LocalSearch outer = new LocalSearch(profile.problem(shared), OUTER_EVALUATIONS);
    return outer
        .follow(from)
        .map(outer::polished)
        .flatMap(
            end ->
                profile
                    .fits(end.fit().parameters())
                    .flatMap(
                        own ->
                            PooledPredictor.ofAll(
                                groups.size(), g -> member(groups.get(g), own.get(g), end.fit())))
                    .map(members -> new JointFit(end, members)));
  }

  /**
   * An own estimate varies with its group's errors, and independently of that by following the
   * shared estimates. The sum is the diagonal of the inverse of the whole normal matrix.
   */
  private Optional<Member> member(FitProblem group, FitMinimum own, LinearisedFit common) {
    LinearisedFit fit = own.fit();
    return ProfiledPredictor.direct(group, common.parameters(), fit)
        .map(
            rows -> {
              List<double[]> shifts = Stream.of(rows).map(fit::explaining).toList();
              double[] errors = new double[fit.parameters().length];
              Arrays.setAll(
                  errors,
                  k -> {
                    double[] rates = shifts.stream().mapToDouble(shift -> shift[k]).toArray();
                    return common.residualSd()
                        * Math.sqrt(fit.spread(k) + common.spread(rates, fit.size(k)));
                  });
              return new Member(own, errors);
            });
  }
}
