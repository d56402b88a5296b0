package org.odekit.numeric.internal.curve;

import java.util.function.LongToDoubleFunction;
import org.odekit.symbolic.internal.expr.DataFunction;
import org.odekit.symbolic.internal.number.UndefinedException;

/** A number that each piece of a table has, as a function of the piece's number. */
final class PieceDatum extends DataFunction {
  private final LongToDoubleFunction ofPiece;

  PieceDatum(String name, long fingerprint, LongToDoubleFunction ofPiece) {
    super(name, fingerprint);
    this.ofPiece = ofPiece;
  }

  @Override
  public double value(double piece) {
    return Double.isNaN(piece) ? piece : ofPiece.applyAsDouble((long) piece);
  }

  @Override
  public DataFunction derivative() {
    throw new UndefinedException("the number of a table's piece has no derivative");
  }
}
