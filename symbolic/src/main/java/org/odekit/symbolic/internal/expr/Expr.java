package org.odekit.symbolic.internal.expr;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.budget.TooLargeException;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.number.UndefinedException;

/**
 * An immutable expression in canonical form; build one with {@link Exprs}.
 *
 * <p>Construction applies only identities that hold on the principal branch for every value that
 * the symbols' domains allow, removable singularities aside ({@code x/x} is 1). Equal structure
 * means equal value; the converse needs the {@code algebra} package.
 */
public abstract sealed class Expr implements Comparable<Expr>
    permits Num, Sym, Constant, Add, Mul, Pow, Call {
  /** The size past which an expression is refused, counted as a tree. */
  public static final int MAX_SIZE = 2_000_000;

  private final List<Expr> args;
  private final int hash;
  private final int size;

  /** One bit for each symbol inside, by its name's hash: most "does it hold x?" tests end here. */
  private final long symbolBits;

  /** A cache for {@link Facts}; 0 until known. Threads that race write the same value. */
  byte possibleSigns;

  Expr(int headHash, long ownBits, List<Expr> args) {
    int combined = headHash;
    long nodes = 1;
    long bits = ownBits;
    for (Expr arg : args) {
      combined = Integer.rotateLeft(combined, 7) * 0x9E3779B1 + arg.hash;
      nodes += arg.size;
      bits |= arg.symbolBits;
    }
    if (nodes > MAX_SIZE) {
      throw new TooLargeException("the formula grows too large to work with");
    }
    this.args = args;
    this.hash = combined;
    this.size = (int) nodes;
    this.symbolBits = bits;
  }

  /** The direct parts; a product's coefficient is the first unless it is 1. */
  public final List<Expr> args() {
    return args;
  }

  /** The number of nodes, counted as a tree. */
  public final int size() {
    return size;
  }

  /** The same operation on other parts, in canonical form. */
  public Expr with(List<Expr> parts) {
    return this;
  }

  /** The same operation on the changed parts; this very object if none changes. */
  public final Expr map(UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>(args.size());
    boolean same = true;
    for (Expr arg : args) {
      Expr result = change.apply(arg);
      same &= result == arg;
      changed.add(result);
    }
    Budget.spend(1);
    return same ? this : with(changed);
  }

  /** Applies a change to every node, leaves first. */
  public final Expr transform(UnaryOperator<Expr> change) {
    return change.apply(map(arg -> arg.transform(change)));
  }

  /** Whether the part occurs as a whole node; a bound variable does not count. */
  public final boolean has(Expr part) {
    if ((symbolBits & part.symbolBits) != part.symbolBits || size < part.size) {
      return false;
    }
    if (equals(part)) {
      return true;
    }
    boolean binds = this instanceof Call call && call.binds(part);
    for (int i = 0; i < args.size(); i++) {
      if (!(binds && ((Call) this).isInScope(i)) && args.get(i).has(part)) {
        return true;
      }
    }
    return false;
  }

  public final boolean has(Fn fn) {
    return any(node -> node.is(fn));
  }

  public final boolean freeOf(Expr part) {
    return !has(part);
  }

  /** Whether this or any node inside passes the test. */
  public final boolean any(Predicate<Expr> test) {
    if (test.test(this)) {
      return true;
    }
    for (Expr arg : args) {
      if (arg.any(test)) {
        return true;
      }
    }
    return false;
  }

  /** The distinct nodes that pass the test, inner ones first. */
  public final Set<Expr> find(Predicate<Expr> test) {
    Set<Expr> found = new LinkedHashSet<>();
    collect(test, found);
    return found;
  }

  private void collect(Predicate<Expr> test, Set<Expr> found) {
    for (Expr arg : args) {
      arg.collect(test, found);
    }
    if (test.test(this)) {
      found.add(this);
    }
  }

  /** The free symbols, by name. */
  public final SortedSet<Sym> symbols() {
    SortedSet<Sym> free = new TreeSet<>();
    for (Expr node : find(Sym.class::isInstance)) {
      if (has(node)) {
        free.add((Sym) node);
      }
    }
    return free;
  }

  /** Whether no symbol occurs, free or bound. */
  public final boolean isConstant() {
    return symbolBits == 0;
  }

  /** The terms of a sum; anything else is its own only term. */
  public List<Expr> terms() {
    return List.of(this);
  }

  /** The factors of a product, its coefficient included; anything else is its own only factor. */
  public List<Expr> factors() {
    return List.of(this);
  }

  /** The rational factor: 3 of {@code 3*x}, 1 of a sum. */
  public Rational coefficient() {
    return Rational.ONE;
  }

  /** This without its {@link #coefficient}. */
  public Expr withoutCoefficient() {
    return this;
  }

  /** The base of a power; anything else, {@code exp(x)} included, is its own base. */
  public Expr base() {
    return this;
  }

  /** The exponent of a power, else 1. */
  public Expr exponent() {
    return Exprs.ONE;
  }

  public final boolean is(Fn fn) {
    return this instanceof Call call && call.fn() == fn;
  }

  public final boolean isZero() {
    return this instanceof Num num && num.value().isZero();
  }

  public final boolean isOne() {
    return this instanceof Num num && num.value().isOne();
  }

  public final boolean isInteger() {
    return this instanceof Num num && num.value().isInteger();
  }

  /** Replaces a whole node wherever it occurs; throws {@link UndefinedException} on 1/0. */
  public final Expr substitute(Expr part, Expr replacement) {
    return substitute(Map.of(part, replacement));
  }

  /** Makes all the replacements at once. */
  public final Expr substitute(Map<? extends Expr, ? extends Expr> replacements) {
    long bits = 0;
    for (Expr part : replacements.keySet()) {
      bits |= part.symbolBits == 0 ? -1L : part.symbolBits;
    }
    return substitute(replacements, bits);
  }

  private Expr substitute(Map<? extends Expr, ? extends Expr> replacements, long bits) {
    if (bits != -1L && (symbolBits & bits) == 0) {
      return this;
    }
    Expr replacement = replacements.get(this);
    if (replacement != null) {
      return replacement;
    }
    if (this instanceof Call call && call.needsOwnSubstitution()) {
      return call.substituteInside(replacements);
    }
    return map(arg -> arg.substitute(replacements, bits));
  }

  /** Orders nodes of the same class by what they hold besides their parts. */
  int compareHead(Expr sameKind) {
    return 0;
  }

  /** The place of this class in the canonical order. */
  abstract int rank();

  @Override
  public final int compareTo(Expr other) {
    if (this == other) {
      return 0;
    }
    int order = rank() != other.rank() ? rank() - other.rank() : compareHead(other);
    int shared = Math.min(args.size(), other.args.size());
    for (int i = 0; order == 0 && i < shared; i++) {
      order = args.get(i).compareTo(other.args.get(i));
    }
    return order != 0 ? order : args.size() - other.args.size();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Expr that && hash == that.hash && compareTo(that) == 0);
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** A literal view of the tree, for debugging; users see the {@code print} package's. */
  @Override
  public abstract String toString();

  final String joined(String separator) {
    return args.stream().map(Expr::toString).collect(Collectors.joining(separator, "(", ")"));
  }
}
