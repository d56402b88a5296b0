package org.odekit.numeric.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.odekit.numeric.internal.compile.Operation.Kind;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * Straight-line arithmetic under construction. A value is named by its place in the program, and an
 * operation that is asked for twice is stored once.
 */
public final class Program {
  private final List<Operation> operations = new ArrayList<>();
  private final Map<Operation, Integer> places = new HashMap<>();
  private final List<Integer> outputs = new ArrayList<>();
  private @Nullable Listing listing;

  /** The program that computes the formulas. */
  public static Program of(List<? extends Expr> outputs, List<Sym> inputs) {
    Program program = new Program();
    Translator translator = program.reading(inputs);
    for (Expr output : outputs) {
      program.output(translator.value(output));
    }
    return program;
  }

  /** Translates formulas whose symbols are this program's first inputs. */
  public Translator reading(List<Sym> inputs) {
    Map<Sym, Integer> symbols = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      symbols.put(inputs.get(i), input(i));
    }
    return new Translator(this, symbols);
  }

  public int input(int index) {
    return place(new Operation(Kind.INPUT, List.of(), index, null, null));
  }

  public int constant(double value) {
    return place(new Operation(Kind.CONSTANT, List.of(), value, null, null));
  }

  public int add(int a, int b) {
    return apply(Kind.ADD, a, b);
  }

  public int subtract(int a, int b) {
    return apply(Kind.SUBTRACT, a, b);
  }

  public int multiply(int a, int b) {
    return apply(Kind.MULTIPLY, a, b);
  }

  public int divide(int a, int b) {
    return apply(Kind.DIVIDE, a, b);
  }

  public int power(int base, int exponent) {
    return apply(Kind.POWER, base, exponent);
  }

  public int negate(int a) {
    return apply(Kind.NEGATE, a);
  }

  public int sqrt(int a) {
    return apply(Kind.SQRT, a);
  }

  public int abs(int a) {
    return call(Fn.ABS, a);
  }

  public int max(int a, int b) {
    return call(Fn.MAX, a, b);
  }

  /** 1 if the first value is the smaller, else 0. */
  public int less(int a, int b) {
    return apply(Kind.LESS, a, b);
  }

  /** 1 if the value is zero, else 0. */
  public int isZero(int a) {
    return apply(Kind.EQUAL, a, constant(0));
  }

  public int select(int condition, int then, int otherwise) {
    return then == otherwise ? then : apply(Kind.SELECT, condition, then, otherwise);
  }

  public int scaled(double factor, int value) {
    return factor == 1 ? value : multiply(constant(factor), value);
  }

  public int min(int a, int b) {
    return call(Fn.MIN, a, b);
  }

  /** The sum of the values times their weights. */
  public int weighted(double[] weights, int[] values) {
    Map<Integer, Double> gathered = new LinkedHashMap<>();
    int zero = constant(0);
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0 && values[i] != zero) {
        gathered.merge(values[i], weights[i], Double::sum);
      }
    }
    int sum = zero;
    for (Map.Entry<Integer, Double> term : gathered.entrySet()) {
      int value = scaled(term.getValue(), term.getKey());
      sum = sum == zero ? value : add(sum, value);
    }
    return sum;
  }

  /** The number of operations so far. */
  public int size() {
    return operations.size();
  }

  public int call(Fn function, Integer... operands) {
    return place(new Operation(Kind.CALL, List.of(operands), 0, function, null));
  }

  /** Makes a value the next output. */
  public void output(int value) {
    outputs.add(value);
    listing = null;
  }

  /** Columns for the outputs. Equal outputs share one, which is then filled only once. */
  public double[][] outputColumns(int width) {
    Map<Integer, double[]> columns = new HashMap<>();
    return outputs.stream()
        .map(value -> columns.computeIfAbsent(value, key -> new double[width]))
        .toArray(double[][]::new);
  }

  /** The indices of the inputs that the outputs depend on. */
  public int[] inputsRead() {
    return listing().operations().stream()
        .filter(operation -> operation.kind() == Kind.INPUT)
        .mapToInt(operation -> (int) operation.number())
        .toArray();
  }

  /** Interpreted at first, and compiled when it has run long enough. */
  public Kernel kernel() {
    return new TieredKernel(listing());
  }

  /** Over columns of cases, with bit for bit the results of {@link #kernel}. */
  public ColumnKernel columns() {
    return ColumnCode.compile(listing(), true);
  }

  /** As {@link #columns}, with vector forms of exp and ln that may differ in the last few bits. */
  public ColumnKernel fastColumns() {
    return ColumnCode.compile(listing(), false);
  }

  int apply(Kind kind, Integer... operands) {
    return place(new Operation(kind, List.of(operands), 0, null, null));
  }

  int place(Operation operation) {
    Integer known = places.putIfAbsent(operation, operations.size());
    if (known != null) {
      return known;
    }
    operations.add(operation);
    return operations.size() - 1;
  }

  synchronized Listing listing() {
    if (listing == null) {
      listing = Listing.of(operations, outputs);
    }
    return listing;
  }
}
