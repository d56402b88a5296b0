package org.odekit.symbolic.internal.calc;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** The operations of {@code calc}, with the ways to write them. */
enum CalculusOperation {
  DIFF(1, 3, "diff(f, x) or diff(f, x, times)"),
  INTEGRATE(1, 4, "integrate(f, x) or integrate(f, x, from, to)"),
  LIMIT(3, 4, "limit(f, x, point), with left or right last for one side"),
  SERIES(4, 4, "series(f, x, point, order)"),
  SOLVE(1, 2, "solve(equation, x) or solve([equations], [unknowns])"),
  LAPLACE(3, 3, "laplace(f, t, s)"),
  INVLAPLACE(3, 3, "invlaplace(F, s, t)"),
  GRAD(2, 2, "grad(f, [x, y, z])"),
  DIV(2, 2, "div([P, Q, R], [x, y, z])"),
  CURL(2, 2, "curl([P, Q, R], [x, y, z])"),
  LAPLACIAN(2, 2, "laplacian(f, [x, y, z])"),
  SIMPLIFY(1, 1, "simplify(f)"),
  EXPAND(1, 1, "expand(f)"),
  FACTOR(1, 1, "factor(f)"),
  APART(1, 2, "apart(f, x)");

  private final int fewest;
  private final int most;
  private final String usage;

  CalculusOperation(int fewest, int most, String usage) {
    this.fewest = fewest;
    this.most = most;
    this.usage = usage;
  }

  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The operation that this part of a formula calls, with the right number of arguments. */
  static Optional<CalculusOperation> calledBy(Syntax formula) {
    for (CalculusOperation operation : values()) {
      if (formula instanceof Syntax.Apply call && call.name().equals(operation.text())) {
        int count = call.parts().size();
        if (count < operation.fewest
            || count > operation.most
            || (operation == INTEGRATE && count == 3)) {
          throw new SyntaxException(
              call.at(),
              call.name() + " does not take " + Plural.count(count, "argument"),
              operation.hint());
        }
        return Optional.of(operation);
      }
    }
    return Optional.empty();
  }

  static boolean hasVariables(Syntax formula) {
    return calledBy(formula)
        .filter(called -> !called.variables(formula.parts()).isEmpty())
        .isPresent();
  }

  String hint() {
    return "Write " + usage + ".";
  }

  /** The names of the call's variables: its second argument, or the usual choice. */
  List<String> variables(List<Syntax> args) {
    if (this == SIMPLIFY || this == EXPAND || this == FACTOR) {
      return List.of();
    }
    if (args.size() == 1) {
      return List.of(Variables.required(args.get(0), hint()));
    }
    Syntax given = args.get(1);
    boolean several = this == GRAD || this == DIV || this == CURL || this == LAPLACIAN;
    if (!(given instanceof Syntax.Vector) && several) {
      throw new SyntaxException(given.at(), "a list of variables belongs here", hint());
    }
    List<Syntax> parts =
        given instanceof Syntax.Vector && (several || this == SOLVE)
            ? given.parts()
            : List.of(given);
    List<String> names = parts.stream().map(Variables::nameIn).toList();
    if (names.isEmpty() || names.stream().distinct().count() < names.size()) {
      throw new SyntaxException(given.at(), "each variable must be listed once", hint());
    }
    return names;
  }

  /** Whether the variables are gone from the result, so that their names mean nothing outside. */
  boolean binds(List<Syntax> args) {
    return switch (this) {
      case LIMIT, SOLVE, LAPLACE, INVLAPLACE -> true;
      default -> this == INTEGRATE && args.size() == 4;
    };
  }
}
