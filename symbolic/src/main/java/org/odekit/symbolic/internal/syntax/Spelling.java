package org.odekit.symbolic.internal.syntax;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the known word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 200;

  private Spelling() {}

  /** The nearest known word, if it is within a slip or two. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String best = null;
    int bestDistance = word.length() > LONGEST_WORD ? 0 : Math.max(1, (word.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - word.length()) < bestDistance) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance && distance < Math.max(word.length(), candidate.length())) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "Did you mean ...?" for the nearest known word, else a list of the known ones. */
  public static String hint(String word, Collection<String> known) {
    String some = known.stream().limit(20).collect(Collectors.joining(", "));
    return nearest(word, known)
        .map(near -> "Did you mean '" + near + "'?")
        .orElse(
            known.isEmpty()
                ? ""
                : "Known here: " + some + (known.size() > 20 ? " and more." : "."));
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
