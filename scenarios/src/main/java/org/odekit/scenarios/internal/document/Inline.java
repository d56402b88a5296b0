package org.odekit.scenarios.internal.document;

import java.util.List;
import org.odekit.model.internal.problem.Nomenclature;
import org.odekit.symbolic.internal.print.UnitTypography;
import org.odekit.symbolic.internal.syntax.Syntax;

/** A run of text inside a block. */
public sealed interface Inline {
  /** As it stands in a column of numbers: with true minus signs and powers of ten. */
  default Inline asNumber() {
    if (this instanceof Text text) {
      return new Text(UnitTypography.numbers(text.text()));
    }
    return this instanceof Strong strong ? new Strong(UnitTypography.numbers(strong.text())) : this;
  }

  /** Plain words or a number. */
  record Text(String text) implements Inline {}

  /** What the reader came for. */
  record Strong(String text) implements Inline {}

  /** A name or formula as it is typed. */
  record Code(String text) implements Inline {}

  /** A typeset formula. */
  record Formula(Syntax formula) implements Inline {}

  /** One of the scenario's names: its label and symbol in a report, and as typed in a terminal. */
  record Named(String name) implements Inline {
    /** What a report shows for it. */
    Inline in(Nomenclature names) {
      String label = names.label(name);
      Inline symbol = new Formula(new Syntax.Name(name, 0));
      if (!names.hasSymbol(name)) {
        return new Text(label.isEmpty() ? names.marked(name) : label);
      }
      return label.isEmpty() ? symbol : new Phrase(List.of(new Text(label + ", "), symbol));
    }
  }

  /** A unit: typeset in a report, and as typed in a terminal. */
  record UnitText(String text) implements Inline {}

  /** Several runs that stand as one, as in a cell. */
  record Phrase(List<Inline> parts) implements Inline {}
}
