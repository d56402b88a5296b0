package org.odekit.symbolic.internal.expr;

import java.util.List;
import java.util.stream.Stream;

/**
 * A name with the values it may take. The same name in another domain is another symbol. An
 * unknown's derivatives are symbols too, named with primes: {@code y}, {@code y'}, {@code y''}.
 */
public final class Sym extends Expr {
  /** The values that a symbol may take. */
  public enum Domain {
    POSITIVE,
    NON_NEGATIVE,
    NEGATIVE,
    REAL,
    COMPLEX
  }

  private final String name;
  private final Domain domain;

  public Sym(String name, Domain domain) {
    super(name.hashCode() * 8 + domain.ordinal(), 1L << (name.hashCode() & 63), List.of());
    this.name = name;
    this.domain = domain;
  }

  public static Sym real(String name) {
    return new Sym(name, Domain.REAL);
  }

  public static Sym positive(String name) {
    return new Sym(name, Domain.POSITIVE);
  }

  /** A symbol whose name occurs in none of the expressions: the stem, else stem1, stem2, .... */
  public static Sym fresh(String stem, Domain domain, Expr... taken) {
    for (int suffix = 0; ; suffix++) {
      String name = suffix == 0 ? stem : stem + suffix;
      if (Stream.of(taken).noneMatch(e -> e.any(n -> n instanceof Sym s && s.name.equals(name)))) {
        return new Sym(name, domain);
      }
    }
  }

  public String name() {
    return name;
  }

  public Domain domain() {
    return domain;
  }

  /** The name without its primes. */
  public String stem() {
    return name.substring(0, name.length() - order());
  }

  /** The number of primes. */
  public int order() {
    int first = name.indexOf('\'');
    return first < 0 ? 0 : name.length() - first;
  }

  /** The real symbol with so many more primes; this itself for none. */
  public Sym primed(int times) {
    return times == 0 ? this : real(name + "'".repeat(times));
  }

  @Override
  int compareHead(Expr sameKind) {
    Sym other = (Sym) sameKind;
    int order = name.compareTo(other.name);
    return order != 0 ? order : domain.compareTo(other.domain);
  }

  @Override
  int rank() {
    return 2;
  }

  @Override
  public String toString() {
    return name;
  }
}
