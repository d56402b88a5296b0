package org.odekit.model.internal.problem;

import java.util.List;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/** What an optimum is sought for: an objective, and the constraints on it. */
public record Goal(Term objective, List<Constraint> constraints) {
  /** A formula of answers and parameters, as it was written and as it is asked. */
  public record Term(String text, boolean isNumber, Query query, ShownUnit unit) {
    public boolean isName() {
      return query.formula() instanceof Sym symbol && symbol.name().equals(text);
    }
  }

  /** A relation between two terms. */
  public record Constraint(Fn relation, Term left, Term right) {
    public String text() {
      return left.text() + " " + relation.text() + " " + right.text();
    }

    /** The side that is held to the other: the left, unless that is a mere number. */
    public Term subject() {
      return left.isNumber() ? right : left;
    }

    /** That of the number to which the subject is held, or else the subject's own. */
    public ShownUnit unit() {
      Term limit = left.isNumber() ? left : right;
      return limit.isNumber() && !limit.unit().text().isEmpty() ? limit.unit() : subject().unit();
    }
  }

  /** The objective, and then both sides of each constraint. */
  public List<Term> terms() {
    return Stream.concat(
            Stream.of(objective),
            constraints.stream().flatMap(each -> Stream.of(each.left(), each.right())))
        .toList();
  }
}
