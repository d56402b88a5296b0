package org.odekit.model.internal.fit;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.odekit.numeric.internal.fit.FitMinimum;
import org.odekit.numeric.internal.fit.FitProblem;
import org.odekit.numeric.internal.fit.LinearisedFit;
import org.odekit.numeric.internal.fit.MultistartSearch;
import org.odekit.numeric.internal.fit.SharedSearch;

/**
 * Groups that were fitted together, or one that was fitted alone.
 *
 * @param shared the minimum in the parameters that they share, if there are any
 * @param derivatives how they were found
 */
record JointSolution(Optional<FitMinimum> shared, List<GroupSolution> groups, String derivatives) {

  /**
   * Empty if the model has no values at or near the start. Groups that share nothing come singly.
   */
  static Optional<JointSolution> search(
      List<MeasuredGroup> groups,
      List<FitProblem> problems,
      int shared,
      int evaluations,
      String derivatives) {
    if (shared == 0) {
      return MultistartSearch.fit(problems.get(0), evaluations)
          .map(
              end ->
                  new JointSolution(
                      Optional.empty(), List.of(alone(groups.get(0), end)), derivatives));
    }
    Optional<SharedSearch.JointFit> found =
        shared < problems.get(0).ranges().size()
            ? SharedSearch.fit(problems, shared, evaluations)
            : MultistartSearch.fit(FitProblem.pooled(problems), evaluations)
                .map(end -> new SharedSearch.JointFit(end, List.of()));
    return found.map(
        joint ->
            new JointSolution(Optional.of(joint.shared()), parted(groups, joint), derivatives));
  }

  private static GroupSolution alone(MeasuredGroup group, FitMinimum end) {
    LinearisedFit fit = end.fit();
    return new GroupSolution(
        group,
        fit.parameters(),
        Optional.of(end),
        fit.standardErrors(),
        fit.degreesOfFreedom(),
        fit.values());
  }

  private static List<GroupSolution> parted(
      List<MeasuredGroup> groups, SharedSearch.JointFit joint) {
    LinearisedFit common = joint.shared().fit();
    DoubleBuffer all = DoubleBuffer.wrap(common.values());
    List<GroupSolution> solutions = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      Optional<SharedSearch.Member> member =
          joint.members().isEmpty() ? Optional.empty() : Optional.of(joint.members().get(g));
      double[] own = member.map(each -> each.own().fit().parameters()).orElse(new double[0]);
      double[] values = new double[groups.get(g).size()];
      all.get(values);
      solutions.add(
          new GroupSolution(
              groups.get(g),
              DoubleStream.concat(DoubleStream.of(common.parameters()), DoubleStream.of(own))
                  .toArray(),
              member.map(SharedSearch.Member::own),
              member.map(SharedSearch.Member::standardErrors).orElse(new double[0]),
              common.degreesOfFreedom(),
              values));
    }
    return solutions;
  }

  Stream<FitMinimum> minima() {
    return Stream.concat(shared.stream(), groups.stream().flatMap(group -> group.own().stream()));
  }

  int degreesOfFreedom() {
    return groups.get(0).degreesOfFreedom();
  }
}
