package org.odekit.symbolic.internal.syntax;

import java.util.Locale;

/** Counts things in messages and reports. */
public final class Plural {
  private Plural() {}

  /** "1 case" or "1,024 cases", for a noun whose plural adds an s. */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
