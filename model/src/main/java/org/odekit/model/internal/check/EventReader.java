package org.odekit.model.internal.check;

import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.odekit.model.internal.draft.Draft;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.numeric.internal.curve.InterpolatedTable;
import org.odekit.numeric.internal.curve.Interpolation;
import org.odekit.numeric.internal.curve.TableKnots;
import org.odekit.numeric.internal.ivp.system.EventTiming;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Syntax.Numeral;
import org.odekit.symbolic.internal.syntax.Syntax.Quantity;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Checks a draft's events. */
final class EventReader {
  /**
   * So many times become an event each, whose quantities a closed form can show. More become one
   * timetable, which costs the same at each instant however long it is.
   */
  private static final int LONGEST_WRITTEN_OUT = 24;

  private final Expansion model;
  private final Scope scope;
  private final Declarations declared;
  private final Formulas formulas;
  private final Equations system;

  EventReader(Expansion model, Scope scope, Formulas formulas, Equations system) {
    this.model = model;
    this.scope = scope;
    this.declared = scope.declared;
    this.formulas = formulas;
    this.system = system;
  }

  List<Problem.Event> read() {
    List<Problem.Event> events = new ArrayList<>();
    for (Draft.Change event : model.draft().events) {
      if (event.timing().table().isPresent()) {
        events.addAll(tabled(event, event.timing().table().get()));
      } else if (event.formula() instanceof Source.Listed list) {
        events.addAll(listed(event, list));
      } else {
        Expr trigger = scope.keep(trigger(event));
        events.add(
            new Problem.Event(
                event.trigger(),
                trigger,
                assignments(event, Map.of(), true),
                event.stops(),
                ends(event.timing())));
      }
      if (events.size() > Draft.MAX_EVENTS) {
        throw event
            .formula()
            .fault(
                "there are more than the limit of 10,000 events",
                "Put the times in a table, as in 'at: {data: times.csv}'.");
      }
    }
    return events;
  }

  private Expr trigger(Draft.Change event) {
    Source source = event.formula();
    if (event.trigger() == Problem.Trigger.WHEN) {
      Parsed condition = declared.parse(source);
      formulas.others().add(condition);
      return source.reading(
          () -> new FormulaReader(scope, condition, true).condition(condition.syntax()));
    }
    Expr time = time(source);
    if (event.trigger() == Problem.Trigger.EVERY && scope.value(time) <= 0) {
      throw source.fault("the period must be positive", "");
    }
    return time;
  }

  private Expr time(Source source) {
    Parsed written = declared.parsePoint(source);
    Expr time = FormulaReader.constantAsWritten(scope, written);
    scope.finite(time, source, "this");
    formulas.assigned().add(new Formulas.Assigned(declared.variable, written));
    return time;
  }

  private EventTiming ends(Draft.Timing timing) {
    Optional<Expr> from = timing.from().map(this::time).map(scope::keep);
    Optional<Expr> until = timing.until().map(this::time).map(scope::keep);
    if (from.isPresent() && until.isPresent()) {
      Expr length = scope.numbers(sub(until.get(), from.get()));
      if (scope.value(length) < 0 && !scope.isSwitched(length)) {
        throw timing
            .until()
            .orElseThrow()
            .fault("'until' comes before 'from', so this event would never fire", "");
      }
    }
    return EventTiming.between(from, until);
  }

  private List<Problem.Event> listed(Draft.Change event, Source.Listed list) {
    List<Expr> times = list.items().stream().map(this::time).toList();
    Map<Sym, Expr> assignments = assignments(event, Map.of(), true);
    if (times.size() > LONGEST_WRITTEN_OUT
        && times.stream().map(scope::numbers).allMatch(Expr::isConstant)) {
      double[] rising =
          times.stream().mapToDouble(scope::value).map(TableKnots::tidied).sorted().toArray();
      return List.of(timetabled(rising, assignments, event.stops()));
    }
    return times.stream().map(time -> once(time, assignments, event.stops())).toList();
  }

  private Problem.Event once(Expr time, Map<Sym, Expr> assignments, boolean stops) {
    return new Problem.Event(
        Problem.Trigger.AT, scope.keep(time), assignments, stops, EventTiming.PLAIN);
  }

  private List<Problem.Event> tabled(Draft.Change event, Draft.Timetable table) {
    Source unit = table.times().unit();
    Draft.Series times =
        model.counted() && unit.text().isEmpty()
            ? new Draft.Series(table.times().numbers(), unit.implying(declared.variable))
            : table.times();
    Source noted =
        new NotedSource(
            unit,
            "The number stands for the table's times, whose header gives their unit, as in '"
                + declared.variable
                + " [h]'.");
    formulas
        .assigned()
        .add(new Formulas.Assigned(declared.variable, new Parsed(noted, sample(times, 0))));
    double[] rising = DoubleStream.of(finite(times)).map(TableKnots::tidied).toArray();
    Map<String, Expr> cells = new HashMap<>();
    table.columns().forEach((name, column) -> cells.put(name, cell(name, finite(column))));
    if (rising.length > LONGEST_WRITTEN_OUT) {
      return List.of(timetabled(rising, assignments(event, cells, true), event.stops()));
    }
    List<Problem.Event> events = new ArrayList<>();
    for (int row = 0; row < rising.length; row++) {
      int index = row;
      table.columns().forEach((name, column) -> cells.put(name, quantity(column, index)));
      events.add(once(quantity(times, row), assignments(event, cells, row == 0), event.stops()));
    }
    return events;
  }

  private Expr quantity(Draft.Series column, int row) {
    double value = column.numbers().get(row);
    return scope.literal(Rational.ofDecimal(value), digits(value), UnitCheck.parse(column.unit()));
  }

  private static String digits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static Problem.Event timetabled(
      double[] times, Map<Sym, Expr> assignments, boolean stops) {
    Expr first = num(Rational.ofDecimal(times[0]));
    return new Problem.Event(
        Problem.Trigger.AT, first, assignments, stops, EventTiming.timetable(times));
  }

  private static double[] finite(Draft.Series column) {
    double[] values = MeasuredTables.inSi(column);
    if (!DoubleStream.of(values).allMatch(Double::isFinite)) {
      throw column
          .unit()
          .fault("this column holds too large a number", "Values must stay below about 1e308.");
    }
    return values;
  }

  /** The cells are what the columns' names mean. Dimensions need checking for one row only. */
  private Map<Sym, Expr> assignments(Draft.Change event, Map<String, Expr> cells, boolean checks) {
    Map<String, Draft.Series> columns =
        event.timing().table().map(Draft.Timetable::columns).orElse(Map.of());
    Map<Sym, Expr> assignments = new LinkedHashMap<>();
    for (Draft.Entry entry : event.assignments()) {
      Sym target = settable(entry.name());
      Parsed formula = declared.parse(entry.value());
      FormulaReader reader =
          new FormulaReader(scope, formula, true) {
            @Override
            protected Expr name(Name name) {
              Expr cell = cells.get(name.text());
              return cell != null ? cell : super.name(name);
            }
          };
      assignments.put(
          target, scope.keep(formula.source().reading(() -> reader.value(formula.syntax()))));
      if (checks) {
        formulas
            .assigned()
            .add(new Formulas.Assigned(target.name(), withSamples(formula, columns)));
      }
    }
    return Collections.unmodifiableMap(assignments);
  }

  /** A column's value in the row that is due. */
  private static Expr cell(String name, double[] values) {
    double[] rows = IntStream.range(0, values.length).asDoubleStream().toArray();
    return InterpolatedTable.of(name, rows, values, Interpolation.STEP, false).at(EventTiming.ROW);
  }

  /** For the check of dimensions, a value of each column stands in for its name. */
  private static Parsed withSamples(Parsed formula, Map<String, Draft.Series> columns) {
    Optional<String> used =
        formula.names().stream().map(Name::text).filter(columns::containsKey).findFirst();
    if (used.isEmpty()) {
      return formula;
    }
    String note =
        "A number stands here for the table's column '"
            + used.get()
            + "', whose unit belongs in its header, as in '"
            + used.get()
            + " [mg]'.";
    return new Parsed(
        new NotedSource(formula.source(), note), withSamples(formula.syntax(), columns));
  }

  private static Syntax withSamples(Syntax part, Map<String, Draft.Series> columns) {
    Draft.Series column = part instanceof Name name ? columns.get(name.text()) : null;
    return column != null
        ? sample(column, part.at())
        : part.map(each -> withSamples(each, columns));
  }

  /** Not a zero, which would fit any dimension. */
  private static Syntax sample(Draft.Series column, int at) {
    String digits = digits(column.numbers().stream().filter(x -> x > 0).findFirst().orElse(1.0));
    String unit = column.unit().text();
    return unit.isEmpty() ? new Numeral(digits, at) : new Quantity(digits, unit, false, at, at);
  }

  private Sym settable(Source name) {
    Sym symbol = Sym.real(name.text());
    if (system.isState(symbol) || scope.values.containsKey(symbol)) {
      return symbol;
    }
    if (declared.kind(symbol.stem()).isEmpty()) {
      SyntaxException unknown = UnknownName.fault(symbol.stem(), 0, declared.names());
      throw name.fault(unknown.getMessage(), unknown.hint());
    }
    throw name.fault(
        "an event cannot set '"
            + name.text()
            + "', which follows from the equations or from a formula of time",
        "Set an unknown or a constant parameter.");
  }

  /** A source whose faults get one more sentence. */
  private record NotedSource(Source origin, String note) implements Source {
    @Override
    public String text() {
      return origin.text();
    }

    @Override
    public String where(int at) {
      return origin.where(at);
    }

    @Override
    public RuntimeException fault(int at, String cause, String hint) {
      return origin.fault(at, cause, (hint + "\n" + note).strip());
    }
  }
}
