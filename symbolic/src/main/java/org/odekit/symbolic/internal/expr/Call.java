package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.number.UndefinedException;

/** A function, relation or logical operator applied to its arguments. */
public final class Call extends Expr {
  private final Fn fn;

  private final @Nullable DataFunction data;

  Call(Fn fn, List<Expr> args) {
    super(fn.text().hashCode(), 0, args);
    this.fn = fn;
    this.data = null;
  }

  Call(DataFunction data, Expr argument) {
    super(data.name().hashCode(), 0, List.of(argument));
    this.fn = Fn.LOOKUP;
    this.data = data;
  }

  /** The function that a {@link Fn#LOOKUP} reads. */
  public DataFunction data() {
    return Objects.requireNonNull(data);
  }

  /** The function's name in formulas. */
  public String name() {
    return data == null ? fn.text() : data.name();
  }

  public Fn fn() {
    return fn;
  }

  /** The first argument. */
  public Expr arg() {
    return args().get(0);
  }

  public Expr arg(int index) {
    return args().get(index);
  }

  public Expr lastArg() {
    return args().get(args().size() - 1);
  }

  /** The dummy variable of a {@code rootsum} or a definite integral. */
  public Optional<Sym> boundVariable() {
    if (fn == Fn.ROOTSUM) {
      return Optional.of((Sym) arg(2));
    }
    return fn == Fn.INTEGRAL && args().size() == 4 ? Optional.of((Sym) arg(1)) : Optional.empty();
  }

  boolean binds(Expr part) {
    return (fn == Fn.ROOTSUM || fn == Fn.INTEGRAL) && boundVariable().filter(part::has).isPresent();
  }

  /** Whether the bound variable reaches this argument; it does not reach an integral's limits. */
  boolean isInScope(int index) {
    return fn == Fn.ROOTSUM || index < 2;
  }

  boolean needsOwnSubstitution() {
    return fn == Fn.IF || fn == Fn.ROOTSUM || fn == Fn.INTEGRAL;
  }

  Expr substituteInside(Map<? extends Expr, ? extends Expr> replacements) {
    if (fn == Fn.IF) {
      // A branch that is not taken may be undefined, as in if(x > 0, 1/x, 0) at 0.
      Expr condition = arg().substitute(replacements);
      if (condition instanceof Constant) {
        return arg(condition.equals(Exprs.TRUE) ? 1 : 2).substitute(replacements);
      }
      return Exprs.ifElse(
          condition, arg(1).substitute(replacements), arg(2).substitute(replacements));
    }
    Sym bound = boundVariable().orElse(null);
    if (bound == null) {
      if (!(arg(1).substitute(replacements) instanceof Sym)) {
        throw new UndefinedException("an indefinite integral has no value at a point");
      }
      return map(arg -> arg.substitute(replacements));
    }
    Map<Expr, Expr> inScope = new HashMap<>(replacements);
    inScope.keySet().removeIf(part -> part.has(bound));
    if (inScope.values().stream().anyMatch(value -> value.has(bound))) {
      Expr[] taken = Stream.concat(Stream.of(this), inScope.values().stream()).toArray(Expr[]::new);
      inScope.put(bound, Sym.fresh(bound.name(), bound.domain(), taken));
    }
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < args().size(); i++) {
      parts.add(arg(i).substitute(isInScope(i) ? inScope : replacements));
    }
    return with(parts);
  }

  @Override
  public Expr with(List<Expr> parts) {
    return data == null ? Calls.of(fn, parts) : data.at(parts.get(0));
  }

  @Override
  int compareHead(Expr sameKind) {
    Call other = (Call) sameKind;
    if (data == null || other.data == null) {
      return fn.compareTo(other.fn);
    }
    int order = name().compareTo(other.name());
    return order != 0 ? order : Long.compare(data.fingerprint(), other.data.fingerprint());
  }

  @Override
  int rank() {
    return 6;
  }

  @Override
  public String toString() {
    return (data == null ? fn.text() : data.name() + "#" + data.fingerprint()) + joined(", ");
  }
}
