package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.odekit.model.internal.check.Declarations.Kind;
import org.odekit.model.internal.draft.DraftParser;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Probe;
import org.odekit.model.internal.problem.ProbeKind;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.problem.Query;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Plural;
import org.odekit.symbolic.internal.syntax.Spelling;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Apply;
import org.odekit.symbolic.internal.syntax.Syntax.Logic;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Reads a question or a condition, in which the solution is read at points or over the span. */
final class ProbeReader extends FormulaReader {
  private static final List<String> QUESTIONS = ProbeKind.words();
  private static final int MAX_EIGENVALUE = 1000;

  private final Supplier<Sym> freshResult;
  private final boolean isCondition;
  private List<Probe> probes = new ArrayList<>();

  private ProbeReader(Scope scope, Parsed formula, Supplier<Sym> freshResult, boolean isCondition) {
    super(scope, formula, false);
    this.freshResult = freshResult;
    this.isCondition = isCondition;
  }

  static Query question(Scope scope, Parsed formula, Supplier<Sym> freshResult) {
    ProbeReader reader = new ProbeReader(scope, formula, freshResult, false);
    Expr value = formula.source().reading(() -> reader.value(formula.syntax()));
    return new Query(scope.keep(value), List.copyOf(reader.probes));
  }

  static Problem.Condition condition(Scope scope, Parsed formula, Supplier<Sym> freshResult) {
    ProbeReader reader = new ProbeReader(scope, formula, freshResult, true);
    Expr residual =
        formula.source().reading(() -> reader.residual(reader.equation(formula.syntax())));
    return new Problem.Condition(
        residual,
        reader.probes.stream()
            .map(probe -> new PointValue(probe.result(), probe.subject(), probe.points().get(0)))
            .toList());
  }

  /** Whether a call is one of the questions, rather than a function or a name read at a point. */
  static boolean isQuestion(Declarations declared, Apply call) {
    ProbeKind kind = ProbeKind.named(call.name()).orElse(null);
    if (kind == null) {
      return false;
    }
    if (kind.subject == ProbeKind.Subject.CONDITION) {
      return !isReading(declared, call) || call.parts().stream().anyMatch(Logic.class::isInstance);
    }
    if (kind.subject == ProbeKind.Subject.ANSWER) {
      return !isReading(declared, call) || call.parts().size() > 1;
    }
    if (kind.subject == ProbeKind.Subject.OUTPUT) {
      return !isReading(declared, call) || call.parts().size() == 3;
    }
    boolean ofSeveral = call.parts().size() > 1 && (kind == ProbeKind.MAX || kind == ProbeKind.MIN);
    return (!ofSeveral || declared.windows.includes(call))
        && !declared.is(call.name(), Kind.UNKNOWN);
  }

  @Override
  protected Expr name(Name name) {
    if (!isCondition || scope.declared.is(Declarations.stem(name.text()), Kind.UNKNOWN)) {
      return super.name(name);
    }
    // A parameter that varies with time is taken at the condition's own point.
    return within(true, () -> super.name(name));
  }

  @Override
  SyntaxException notConstant(Name name) {
    String text = name.text();
    return new SyntaxException(
        name.at(),
        "'" + text + "' changes along the span, so it needs a point",
        isCondition
            ? "Write " + text + "(0), for example."
            : "Ask for "
                + text
                + "(...) at a point, or for max("
                + text
                + "), mean("
                + text
                + ") or limit("
                + text
                + ").");
  }

  @Override
  Expr atPoint(Apply call, Expr meaning) {
    if (along && !isCondition && scope.varies(within(true, () -> value(call.parts().get(0))))) {
      return super.atPoint(call, meaning);
    }
    Expr point = within(false, () -> value(call.parts().get(0)));
    if (scope.varies(point)) {
      throw new SyntaxException(
          call.parts().get(0).at(),
          "a fixed point belongs here",
          "Write " + call.name() + "(0), for example.");
    }
    if (!scope.varies(meaning) && (isCondition || !scope.isSwitched(meaning))) {
      return meaning;
    }
    Expr at = isCondition ? scope.point(point) : scope.keep(point);
    for (Probe earlier : probes) {
      if (earlier.kind() == ProbeKind.VALUE && earlier.formulas().equals(List.of(meaning, at))) {
        return earlier.result();
      }
    }
    return take(new Probe(ProbeKind.VALUE, freshResult.get(), scope.keep(meaning), List.of(at)));
  }

  @Override
  protected Expr apply(Apply call) {
    if (isCondition || !isQuestion(scope.declared, call)) {
      if (!isReading(scope.declared, call)
          && !isFunction(call.name())
          && !Impulses.isImpulse(scope.declared, call)
          && !scope.declared.claims(DraftParser.familyOf(call.name()))) {
        List<String> known = new ArrayList<>(scope.declared.unknowns);
        known.addAll(isCondition ? List.of() : QUESTIONS);
        if (call.name().length() < 3 || Spelling.nearest(call.name(), known).isPresent()) {
          throw new SyntaxException(
              call.at(), "unknown name '" + call.name() + "'", Spelling.hint(call.name(), known));
        }
      }
      return super.apply(call);
    }
    ProbeKind kind = ProbeKind.named(call.name()).orElseThrow();
    if (kind.subject == ProbeKind.Subject.PARAMETER) {
      return kind == ProbeKind.FIND
          ? find(arguments(call, "find(k, y(1) = 2) or find(k, y(1) = 2, low, high)", 2, 4))
          : eigenvalue(arguments(call, "eigenvalue(k, 1)", 2));
    }
    if (kind == ProbeKind.SENSITIVITY) {
      List<Syntax> args = arguments(call, "sensitivity(y(1), k)", 2);
      Query answer = apart(() -> value(args.get(0)));
      return take(
          new Probe(
              kind, freshResult.get(), parameter(args.get(1)), List.of(), Optional.of(answer)));
    }
    if (kind.subject == ProbeKind.Subject.OUTPUT) {
      return response(kind, arguments(call, kind.word + "(output, input, w)", 3));
    }
    boolean ofCondition = kind.subject == ProbeKind.Subject.CONDITION;
    String usage = kind.word + (ofCondition ? "(y = 1)" : "(y)");
    List<Syntax> args =
        kind.takesRange
            ? arguments(call, usage + " or " + kind.word + "(y, from, to)", 1, 3)
            : arguments(call, usage, 1);
    Sym result = freshResult.get();
    Syntax first = args.get(0);
    Expr subject = scope.keep(within(true, () -> ofCondition ? condition(first) : value(first)));
    return take(new Probe(kind, result, subject, range(args, 1)));
  }

  private Expr find(List<Syntax> args) {
    Sym parameter = parameter(args.get(0));
    Query residual = apart(() -> residual(equation(args.get(1))));
    return take(
        new Probe(
            ProbeKind.FIND, freshResult.get(), parameter, range(args, 2), Optional.of(residual)));
  }

  /** A query with probes of its own, which are read again for other values. */
  private Query apart(Supplier<Expr> formula) {
    List<Probe> outer = probes;
    probes = new ArrayList<>();
    Query query = new Query(scope.keep(within(false, formula)), List.copyOf(probes));
    probes = outer;
    return query;
  }

  private Expr response(ProbeKind kind, List<Syntax> args) {
    Expr output = scope.keep(within(true, () -> value(args.get(0))));
    String name = args.get(1) instanceof Name written ? written.text() : "";
    Expr meaning = within(true, () -> value(args.get(1)));
    Sym input =
        scope
            .inputs
            .symbol(name)
            .orElseThrow(
                () ->
                    new SyntaxException(
                        args.get(1).at(),
                        "the input of " + kind.word + " must be the name of a parameter",
                        scope.declared.is(name, Kind.MEASURED)
                            ? "Add a parameter of value 0 to the table in the equations, and ask about that."
                            : scope.varies(meaning)
                                ? "The output comes first, as in " + kind.word + "(y, u, w)."
                                : "Give it a name under 'parameters'."));
    Expr frequency = scope.keep(within(false, () -> value(args.get(2))));
    return take(new Probe(kind, freshResult.get(), output, List.of(input, frequency)));
  }

  private Expr eigenvalue(List<Syntax> args) {
    Sym parameter = parameter(args.get(0));
    double n = scope.value(within(false, () -> value(args.get(1))));
    if (!(args.get(1) instanceof Numeral) || n != Math.rint(n) || n < 1 || n > MAX_EIGENVALUE) {
      throw new SyntaxException(
          args.get(1).at(), "a whole number from 1 to " + MAX_EIGENVALUE + " belongs here", "");
    }
    return take(
        new Probe(ProbeKind.EIGENVALUE, freshResult.get(), parameter, List.of(num((long) n))));
  }

  private Sym parameter(Syntax written) {
    if (within(true, () -> value(written)) instanceof Sym symbol
        && written instanceof Name name
        && symbol.name().equals(name.text())
        && scope.declared.is(name.text(), Kind.PARAMETER)) {
      return symbol;
    }
    throw new SyntaxException(
        written.at(),
        "the name of a constant parameter belongs here",
        written instanceof Name name && scope.declared.is(name.text(), Kind.VARIABLE)
            ? "To find a time, ask when(...)."
            : "Give the number a name under 'parameters', and use that.");
  }

  private Syntax equation(Syntax written) {
    if (!(written instanceof Logic)) {
      throw new SyntaxException(
          written.at(), "an equation belongs here", "Write one such as y(0) = 1.");
    }
    return written;
  }

  private List<Expr> range(List<Syntax> args, int first) {
    return args.stream()
        .skip(first)
        .map(end -> scope.keep(within(false, () -> value(end))))
        .toList();
  }

  private static List<Syntax> arguments(Apply call, String usage, Integer... counts) {
    if (!List.of(counts).contains(call.parts().size())) {
      throw new SyntaxException(
          call.at(),
          call.name() + " does not take " + Plural.count(call.parts().size(), "argument"),
          "Write it as " + usage + ".");
    }
    return call.parts();
  }

  private Sym take(Probe probe) {
    probes.add(probe);
    return probe.result();
  }
}
