package org.odekit.numeric.internal.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Add;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Mul;
import org.odekit.symbolic.internal.expr.Num;
import org.odekit.symbolic.internal.expr.Ranges;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Interval;

/**
 * Formulas as one graph of operations on intervals. A pass forwards encloses their values over a
 * box. A pass backwards shrinks the box to where they can have required values (hull consistency).
 * For one thread.
 */
final class IntervalProgram {
  private static final Interval TRUE = new Interval(1, 1);
  private static final Interval FALSE = new Interval(0, 0);
  private static final Interval EITHER = new Interval(0, 1);

  private enum Kind {
    GIVEN,
    SUM,
    PRODUCT,
    POWER,
    CALL
  }

  /** An operation on earlier ones. A call's formula has its operands' numbers as its symbols. */
  private record Node(Kind kind, Expr formula, int[] operands) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Expr, Integer> places = new HashMap<>();
  private final int[] outputs;
  private final Interval[] values;

  IntervalProgram(List<Expr> formulas, List<Sym> unknowns) {
    unknowns.forEach(unknown -> places.put(unknown, add(Kind.GIVEN, unknown)));
    outputs = formulas.stream().mapToInt(this::place).toArray();
    values = new Interval[nodes.size()];
    Arrays.setAll(
        values,
        i -> nodes.get(i).kind() == Kind.GIVEN ? Ranges.of(nodes.get(i).formula()) : Interval.ALL);
  }

  int size() {
    return nodes.size();
  }

  private int add(Kind kind, Expr formula, int... operands) {
    nodes.add(new Node(kind, formula, operands));
    return nodes.size() - 1;
  }

  private int place(Expr formula) {
    Integer known = places.get(formula);
    if (known != null) {
      return known;
    }
    int place;
    if (formula.isConstant() || formula instanceof Sym) {
      place = add(Kind.GIVEN, formula);
    } else if (formula instanceof Call call) {
      int[] operands = call.args().stream().mapToInt(this::place).toArray();
      boolean decides = call.is(Fn.IF) || Exprs.isCondition(call);
      List<Expr> standIns =
          IntStream.range(0, operands.length)
              .mapToObj(k -> call.arg(k).isConstant() ? call.arg(k) : Sym.real("" + operands[k]))
              .toList();
      place = add(Kind.CALL, decides ? call : call.with(standIns), operands);
    } else {
      Kind kind =
          formula instanceof Add ? Kind.SUM : formula instanceof Mul ? Kind.PRODUCT : Kind.POWER;
      place = place(formula.args().get(0));
      for (Expr part : formula.args().subList(1, formula.args().size())) {
        place = add(kind, formula, place, place(part));
      }
    }
    places.put(formula, place);
    return place;
  }

  /** Encloses each formula over a box. */
  Interval[] over(Interval[] box) {
    System.arraycopy(box, 0, values, 0, box.length);
    for (int i = box.length; i < values.length; i++) {
      Node node = nodes.get(i);
      values[i] =
          switch (node.kind()) {
            case GIVEN -> Ranges.of(node.formula());
            case SUM -> operand(node, 0).add(operand(node, 1));
            case PRODUCT -> operand(node, 0).multiply(operand(node, 1));
            case POWER ->
                wholeExponent(node) != 0
                    ? operand(node, 0).pow(wholeExponent(node))
                    : operand(node, 0).pow(operand(node, 1));
            case CALL -> call(node);
          };
    }
    return Arrays.stream(outputs).mapToObj(place -> values[place]).toArray(Interval[]::new);
  }

  private Interval operand(Node node, int k) {
    return values[node.operands()[k]];
  }

  /** Zero unless the exponent is a whole number. */
  private static int wholeExponent(Node power) {
    return power.formula().exponent() instanceof Num n && n.value().isInt()
        ? n.value().intValueExact()
        : 0;
  }

  private Interval call(Node node) {
    if (node.formula().is(Fn.IF)) {
      Interval condition = operand(node, 0);
      return condition.width() > 0
          ? operand(node, 1).hull(operand(node, 2))
          : operand(node, condition.low() == 1 ? 1 : 2);
    }
    if (!(node.formula() instanceof Call call && Exprs.isCondition(call))) {
      return Ranges.of(node.formula(), symbol -> values[Integer.parseInt(symbol.name())]);
    }
    if (call.fn().isRelation()) {
      Interval gap = operand(node, 0).add(operand(node, 1).negate());
      return switch (call.fn()) {
        case LT -> truth(gap.high() < 0, gap.low() >= 0);
        case LE -> truth(gap.high() <= 0, gap.low() > 0);
        case GT -> truth(gap.low() > 0, gap.high() <= 0);
        case GE -> truth(gap.low() >= 0, gap.high() < 0);
        default -> truth(call.is(Fn.NE) && !gap.contains(0), call.is(Fn.EQ) && !gap.contains(0));
      };
    }
    long sure = Arrays.stream(node.operands()).filter(k -> values[k].low() == 1).count();
    long possible = Arrays.stream(node.operands()).filter(k -> values[k].high() == 1).count();
    int needed = call.is(Fn.AND) ? node.operands().length : 1;
    return call.is(Fn.NOT)
        ? truth(possible == 0, sure == 1)
        : truth(sure >= needed, possible < needed);
  }

  private static Interval truth(boolean always, boolean never) {
    return always ? TRUE : never ? FALSE : EITHER;
  }

  /** Whether no formula can jump within the box that was last given. */
  boolean isContinuous() {
    for (int i = 0; i < values.length; i++) {
      Node node = nodes.get(i);
      if (node.kind() == Kind.CALL && node.formula() instanceof Call call) {
        boolean jumps =
            switch (call.fn()) {
              case IF -> operand(node, 0).width() > 0;
              case SIGN, STEP, FLOOR -> values[i].width() > 0;
              case MOD -> true;
              case LOOKUP -> call.data().mayJump(operand(node, 0));
              default -> false;
            };
        if (jumps) {
          return false;
        }
      }
    }
    return true;
  }

  /** Shrinks a box to where each formula can lie in its target; false if that is nowhere. */
  boolean narrow(Interval[] box, List<Interval> targets) {
    over(box);
    // A branch of an "if" need not have a value, so only what is reached otherwise is narrowed.
    BitSet needed = new BitSet();
    for (int k = 0; k < outputs.length; k++) {
      needed.set(outputs[k]);
      if (!meet(outputs[k], targets.get(k))) {
        return false;
      }
    }
    for (int i = needed.length() - 1; i >= 0; i = needed.previousSetBit(i - 1)) {
      Node node = nodes.get(i);
      if (!node.formula().is(Fn.IF)) {
        Arrays.stream(node.operands()).forEach(needed::set);
        if (!narrowOperands(node, values[i])) {
          return false;
        }
      }
    }
    System.arraycopy(values, 0, box, 0, box.length);
    return true;
  }

  private boolean narrowOperands(Node node, Interval result) {
    int[] at = node.operands();
    return switch (node.kind()) {
      case GIVEN -> true;
      case SUM ->
          meet(at[0], result.add(values[at[1]].negate()))
              && meet(at[1], result.add(values[at[0]].negate()));
      case PRODUCT ->
          meetQuotient(at[0], result, values[at[1]]) && meetQuotient(at[1], result, values[at[0]]);
      case POWER -> meetRoot(node, result);
      case CALL ->
          node.formula().is(Fn.EXP)
              ? meet(at[0], result.ln())
              : !node.formula().is(Fn.LN) || meet(at[0], result.exp());
    };
  }

  /** A divisor that holds zero leaves two half-lines, of which the box may meet only one. */
  private boolean meetQuotient(int place, Interval product, Interval divisor) {
    if (!divisor.contains(0)) {
      return meet(place, product.multiply(divisor.pow(-1)));
    }
    return product.contains(0)
        || meetEither(
            place,
            product.multiply(new Interval(0, divisor.high()).pow(-1)),
            product.multiply(new Interval(0, -divisor.low()).pow(-1)).negate());
  }

  private boolean meetRoot(Node power, Interval result) {
    int base = power.operands()[0];
    int whole = wholeExponent(power);
    Interval exponent = operand(power, 1);
    if (exponent.contains(0) || (whole == 0 && Math.floor(exponent.high()) >= exponent.low())) {
      return true;
    }
    Interval inverse = exponent.pow(-1);
    Interval positive = result.clamp(0, Double.POSITIVE_INFINITY).pow(inverse);
    Interval mirrored = whole % 2 == 0 ? result : result.negate();
    Interval negative = mirrored.clamp(0, Double.POSITIVE_INFINITY).pow(inverse).negate();
    return meetEither(base, positive, whole == 0 ? positive : negative);
  }

  private boolean meetEither(int place, Interval one, Interval other) {
    Optional<Interval> left =
        Stream.of(one, other)
            .flatMap(part -> values[place].intersection(part).stream())
            .reduce(Interval::hull);
    left.ifPresent(part -> values[place] = part);
    return left.isPresent();
  }

  private boolean meet(int place, Interval allowed) {
    Optional<Interval> left = values[place].intersection(allowed);
    values[place] = left.orElse(values[place]);
    return left.isPresent();
  }
}
