package org.odekit.model.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Sym;

/** The phrases that a fit's errors and warnings share. */
public final class FitWording {
  private static final int MOST_GROUPS_NAMED = 6;

  private FitWording() {}

  /** Such as "k = 2 1/h, V = 5 L". */
  public static String values(Problem problem, List<Sym> symbols, double[] values) {
    return IntStream.range(0, symbols.size())
        .mapToObj(k -> symbols.get(k).name() + " = " + problem.unit(symbols.get(k)).show(values[k]))
        .collect(Collectors.joining(", "));
  }

  /** Such as "subject S1". */
  static String group(FitPlan plan, String label) {
    return groups(plan.by().orElseThrow(), List.of(label));
  }

  /** Such as "subject S1, S4 and S7". */
  public static String groups(FitPlan.Grouping by, List<String> labels) {
    List<String> named = new ArrayList<>(labels);
    if (labels.size() > MOST_GROUPS_NAMED + 1) {
      named.subList(MOST_GROUPS_NAMED, named.size()).clear();
      named.add(labels.size() - MOST_GROUPS_NAMED + " more");
    }
    return by.name() + " " + listed(named);
  }

  static String listed(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
