package org.odekit.symbolic.internal.print;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.print.Notation.Binding;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Negation;
import org.odekit.symbolic.internal.syntax.Syntax.Quotient;

/**
 * Cuts a typeset formula into pieces that each fit a line. What is too wide is opened, from the
 * outside in: a sum between its terms, a product between its factors, a fraction into two brackets,
 * and a root or an exponential into a call.
 */
final class LineBreaker {
  /** Left free in each piece for the signs and brackets that are joined to it, in ems. */
  private static final double FOR_SIGNS = 2.5;

  private static final double SHORT = 10;
  private static final int LETTERS_IN_A_PIECE = 12;

  /** Written parts, and their width in ems. */
  record Piece(String text, double width) {
    /** Ends a line: nothing fits beside it. */
    static final Piece NEW_LINE = new Piece("", Double.POSITIVE_INFINITY);

    Piece then(Piece next) {
      return new Piece(text + next.text, width + next.width);
    }
  }

  private final TypesetNotation notation;
  private final WidthNotation ruler;
  private final double room;

  LineBreaker(TypesetNotation notation, double room) {
    this.notation = notation;
    this.ruler = new WidthNotation(notation.symbols);
    this.room = room;
  }

  /**
   * Unless they are short, the outermost relations and sums are cut, so that a line can be filled.
   */
  List<Piece> pieces(Syntax formula) {
    if (WidthNotation.ems(ruler.write(formula)) <= SHORT) {
      return List.of(piece(each -> each.write(formula)));
    }
    if (formula instanceof Logic logic && logic.operator().isRelation()) {
      return joined(logic.parts(), this::pieces, operator(logic.operator().text()));
    }
    return formula instanceof Syntax.Sum || formula instanceof Syntax.Repeated
        ? opened(formula)
        : fitted(formula, Binding.OR);
  }

  private Piece piece(Function<TypesetNotation, String> write) {
    return new Piece(write.apply(notation), WidthNotation.ems(write.apply(ruler)));
  }

  /** An empty first operand keeps the sign spaced as one between two terms. */
  private Piece operator(String sign) {
    return piece(each -> each.row("") + each.infix(sign));
  }

  private List<Piece> fitted(Syntax part, Binding needed) {
    Piece whole = piece(each -> each.write(part, needed));
    if (whole.width() <= room - FOR_SIGNS) {
      return List.of(whole);
    }
    return notation.binding(part).compareTo(needed) < 0 ? bracketed(opened(part)) : opened(part);
  }

  private List<Piece> opened(Syntax part) {
    if (part instanceof Syntax.Sum) {
      return terms(part.parts());
    } else if (part instanceof Negation minus) {
      return after(piece(each -> each.minus("")), fitted(minus.operand(), Binding.PRODUCT));
    } else if (part instanceof Syntax.Product) {
      return factors(part.parts());
    } else if (part instanceof Quotient quotient) {
      return quotient(quotient);
    } else if (part instanceof Logic logic) {
      Binding needed =
          logic.operator().isRelation() || logic.parts().size() == 1
              ? Binding.SUM
              : Binding.RELATION;
      Piece sign = operator(logic.operator().text());
      List<Piece> sides = joined(logic.parts(), side -> fitted(side, needed), sign);
      return logic.parts().size() == 1 ? after(sign, sides) : sides;
    } else if (part instanceof Syntax.Power power) {
      return power(power);
    } else if (part instanceof Apply call) {
      return call.name().equals("if") && call.parts().size() == 3
          ? bracketed(cases(call))
          : after(piece(each -> each.head(call.name())), bracketed(listed(call.parts())));
    } else if (part instanceof Syntax.Repeated repeated) {
      return both(
          pieces(repeated.body()), after(operator("for"), listed(List.copyOf(repeated.ranges()))));
    } else if (part instanceof Syntax.Name name) {
      return chopped(name.text().replace('_', ' ').replace('\'', '′'));
    } else if (part instanceof Syntax.Vector) {
      return fenced("[", listed(part.parts()), "]");
    }
    return List.of(piece(each -> each.write(part)));
  }

  /** A name longer than a line, as models that were exported from elsewhere have. */
  private List<Piece> chopped(String name) {
    return Stream.of(name.split("(?<=\\G.{" + LETTERS_IN_A_PIECE + "})"))
        .map(letters -> piece(each -> each.word(letters.replace(' ', '\u00a0'))))
        .toList();
  }

  private List<Piece> terms(List<Syntax> terms) {
    List<Piece> pieces = new ArrayList<>(fitted(terms.get(0), Binding.SUM));
    for (Syntax term : terms.subList(1, terms.size())) {
      pieces.addAll(
          term instanceof Negation minus
              ? after(operator("-"), fitted(minus.operand(), Binding.PRODUCT))
              : after(operator("+"), fitted(term, Binding.PRODUCT)));
    }
    return pieces;
  }

  /** Small factors stay together. A dot shows that a line goes on multiplying. */
  private List<Piece> factors(List<Syntax> factors) {
    Syntax first = factors.get(0);
    List<Piece> pieces =
        new ArrayList<>(
            fitted(first, first instanceof Negation ? Binding.SUM : Notation.asFactor(first)));
    for (int i = 1; i < factors.size(); i++) {
      Syntax before = factors.get(i - 1);
      Syntax factor = factors.get(i);
      List<Piece> next = fitted(factor, Notation.asFactor(factor));
      Piece last = pieces.get(pieces.size() - 1);
      if (last.width() + next.get(0).width() <= room / 2) {
        pieces.remove(pieces.size() - 1);
        pieces.addAll(after(last.then(piece(each -> each.times(before, factor))), next));
      } else {
        pieces.addAll(after(piece(TypesetNotation::dot), next));
      }
    }
    return pieces;
  }

  private List<Piece> quotient(Quotient quotient) {
    Syntax above = quotient.numerator();
    Syntax reciprocal = new Quotient(new Syntax.Numeral("1", 0), quotient.denominator(), 0);
    if (piece(each -> each.write(reciprocal)).width() <= room - FOR_SIGNS) {
      return above instanceof Negation minus
          ? opened(new Negation(new Quotient(minus.operand(), quotient.denominator(), 0), 0))
          : factors(List.of(reciprocal, above));
    }
    return both(
        fitted(above, above instanceof Negation ? Binding.SUM : Binding.PRODUCT),
        after(piece(each -> each.fence("/")), fitted(quotient.denominator(), Binding.POWER)));
  }

  private List<Piece> power(Syntax.Power power) {
    if (piece(each -> each.exponent(power.exponent())).width() > room / 3) {
      return opened(new Apply("pow", power.parts(), 0));
    }
    return before(
        after(piece(each -> each.fence("(")), fitted(power.base(), Binding.OR)),
        piece(each -> each.raised(each.fence(")"), each.exponent(power.exponent()))));
  }

  /** A line for each: a if this, b if that, else c. */
  private List<Piece> cases(Apply choice) {
    List<Piece> pieces = new ArrayList<>();
    Syntax rest = choice;
    while (rest instanceof Apply call && call.name().equals("if") && call.parts().size() == 3) {
      pieces.addAll(fitted(call.parts().get(1), Binding.OR));
      pieces.addAll(
          before(
              after(operator("if"), fitted(call.parts().get(0), Binding.OR)),
              piece(each -> each.infix(","))));
      pieces.add(Piece.NEW_LINE);
      rest = call.parts().get(2);
    }
    return both(pieces, after(operator("else"), fitted(rest, Binding.OR)));
  }

  private List<Piece> listed(List<Syntax> items) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<Piece> item = fitted(items.get(i), Binding.OR);
      pieces.addAll(i + 1 < items.size() ? before(item, piece(each -> each.infix(","))) : item);
    }
    return pieces;
  }

  private List<Piece> joined(List<Syntax> parts, Function<Syntax, List<Piece>> cut, Piece sign) {
    List<Piece> pieces = new ArrayList<>(cut.apply(parts.get(0)));
    parts.stream().skip(1).forEach(part -> pieces.addAll(after(sign, cut.apply(part))));
    return pieces;
  }

  private List<Piece> bracketed(List<Piece> inside) {
    return fenced("(", inside, ")");
  }

  private List<Piece> fenced(String open, List<Piece> inside, String close) {
    return before(after(piece(each -> each.fence(open)), inside), piece(each -> each.fence(close)));
  }

  /** The pieces after a sign, which joins the first of them if there is room. */
  private List<Piece> after(Piece sign, List<Piece> pieces) {
    return meeting(List.of(sign), pieces);
  }

  private List<Piece> before(List<Piece> pieces, Piece sign) {
    return meeting(pieces, List.of(sign));
  }

  private List<Piece> meeting(List<Piece> left, List<Piece> right) {
    List<Piece> pieces = both(left, right);
    int seam = left.size();
    if (seam > 0
        && seam < pieces.size()
        && pieces.get(seam - 1).width() + pieces.get(seam).width() <= room) {
      pieces.set(seam - 1, pieces.get(seam - 1).then(pieces.remove(seam)));
    }
    return pieces;
  }

  private static List<Piece> both(List<Piece> left, List<Piece> right) {
    List<Piece> pieces = new ArrayList<>(left);
    pieces.addAll(right);
    return pieces;
  }
}
