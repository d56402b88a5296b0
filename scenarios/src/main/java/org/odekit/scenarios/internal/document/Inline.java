package org.odekit.scenarios.internal.document;

import org.odekit.symbolic.internal.syntax.Syntax;

/** A run of text inside a block. */
public sealed interface Inline {
  /** Plain words or a number. */
  record Text(String text) implements Inline {}

  /** What the reader came for. */
  record Strong(String text) implements Inline {}

  /** A name or formula as it is typed. */
  record Code(String text) implements Inline {}

  /** A typeset formula. */
  record Formula(Syntax formula) implements Inline {}
}
