package org.odekit.symbolic.internal.outcome;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/** One line of a derivation: a few words, and the formulas that follow them. */
public record Step(String text, List<Syntax> formulas) {
  public static Step of(String text, Expr... formulas) {
    return new Step(text, Stream.of(formulas).map(Layout.EXACT::of).toList());
  }

  /** Shows {@code left = right} even where the canonical form would decide it. */
  public static Step equation(String text, Expr left, Expr right) {
    return new Step(text, List.of(Layout.EXACT.equation(left, right)));
  }
}
