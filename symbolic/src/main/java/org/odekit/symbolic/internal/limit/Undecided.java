package org.odekit.symbolic.internal.limit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.print.Print;

/** Abandons a limit or a series that cannot be found without a guess. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Expr unknownSign;

  Undecided(String reason) {
    super(reason, null, false, false);
    this.unknownSign = null;
  }

  Undecided(Expr unknownSign) {
    super("it depends on a sign that is not known", null, false, false);
    this.unknownSign = unknownSign;
  }

  Optional<Expr> unknownSign() {
    return Optional.ofNullable(unknownSign);
  }

  String reason() {
    return unknownSign == null || unknownSign.symbols().stream().anyMatch(Placeholders::isOwn)
        ? String.valueOf(getMessage())
        : "it depends on the sign of " + Print.plain(unknownSign);
  }
}
