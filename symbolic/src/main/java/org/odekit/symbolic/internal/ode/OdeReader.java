package org.odekit.symbolic.internal.ode;

import static org.odekit.symbolic.internal.expr.Exprs.ZERO;
import static org.odekit.symbolic.internal.expr.Exprs.abs;
import static org.odekit.symbolic.internal.expr.Exprs.div;
import static org.odekit.symbolic.internal.expr.Exprs.neg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.algebra.Algebra;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Syntax;
import org.odekit.symbolic.internal.syntax.SyntaxException;

/** Reads typed equations and conditions. The unknowns are the names that have derivatives. */
public final class OdeReader extends Lowering {
  private final Sym x;
  private final Set<String> unknowns;
  private final List<Expr> equations = new ArrayList<>();
  private final List<Expr> conditions = new ArrayList<>();
  private final List<SideConditions.Reading> readings = new ArrayList<>();
  private final Function<String, Sym> constants;
  private final Set<String> impulseNames = new HashSet<>(Set.of("dirac", "delta"));
  private final Map<Expr, Sym> impulses = new LinkedHashMap<>();

  /**
   * A reader for one problem, whose texts are then {@link #read} one by one.
   *
   * @param variable its name; else that of a dy/dt or y(t), else x or t, whichever occurs
   * @param constants gives the symbol for any other name
   */
  public OdeReader(List<Syntax> texts, Optional<String> variable, Function<String, Sym> constants) {
    List<Syntax> parts = texts.stream().flatMap(text -> text.descendants().stream()).toList();
    Set<String> names = new LinkedHashSet<>();
    List<String> candidates = new ArrayList<>();
    this.unknowns = new LinkedHashSet<>();
    for (Syntax text : texts) {
      for (Syntax part : text.descendants()) {
        String name =
            part instanceof Syntax.Name n
                ? n.text()
                : part instanceof Syntax.Apply a ? a.name() : "";
        names.add(name);
        if (part instanceof Syntax.Name) {
          impulseNames.remove(name);
        }
        if (part instanceof Syntax.Leibniz derivative) {
          unknowns.add(derivative.unknown());
          candidates.add(derivative.variable());
        } else if (name.endsWith("'")) {
          unknowns.add(Sym.real(name).stem());
        }
      }
    }
    for (Syntax part : parts) {
      if (part instanceof Syntax.Apply call
          && call.name().endsWith("'")
          && call.parts().size() == 1
          && call.parts().get(0) instanceof Syntax.Name name
          && List.of("x", "t").contains(name.text())) {
        candidates.add(name.text());
      }
    }
    Stream.of("x", "t").filter(names::contains).forEach(candidates::add);
    candidates.addAll(List.of(unknowns.equals(Set.of("y")) ? "x" : "t", "s", "tau"));
    this.x =
        Sym.real(
            variable.orElseGet(
                () ->
                    candidates.stream()
                        .filter(name -> !unknowns.contains(name))
                        .findFirst()
                        .orElse("time")));
    this.constants = constants;
  }

  /** Adds an equation, or a condition if it reads an unknown at a point. */
  public OdeReader read(Syntax text) {
    if (unknowns.isEmpty() || unknowns.contains(x.name())) {
      throw new SyntaxException(
          0,
          unknowns.isEmpty()
              ? "there is no derivative here"
              : x.name() + " is both the variable and an unknown",
          "Write an equation such as y' = x*y.");
    }
    Expr residual = residual(text);
    boolean atPoint = readings.stream().anyMatch(reading -> residual.has(reading.symbol()));
    boolean along =
        residual.symbols().stream().anyMatch(symbol -> unknowns.contains(symbol.stem()));
    if (atPoint && impulses.values().stream().anyMatch(residual::has)) {
      throw new SyntaxException(
          text.at(), "an impulse belongs in an equation, not in a condition", "");
    }
    if (atPoint == along || (atPoint && residual.has(x))) {
      throw new SyntaxException(
          text.at(),
          atPoint
              ? "this mixes values at a point with functions of " + x.name()
              : "no unknown is left in this equation",
          "Write an equation such as y' = x*y, or a condition such as y(0) = 1.");
    }
    (atPoint ? conditions : equations).add(residual);
    return this;
  }

  /** The equations away from the impulses, whose effect is among the {@link #conditions}. */
  public OdeSystem system() {
    Map<Sym, Expr> none = new HashMap<>();
    impulses.values().forEach(impulse -> none.put(impulse, ZERO));
    return new OdeSystem(
        x, asWritten().unknowns(), equations.stream().map(e -> e.substitute(none)).toList());
  }

  private OdeSystem asWritten() {
    if (equations.size() != unknowns.size()) {
      throw new SyntaxException(
          0,
          "each unknown needs one equation",
          "The unknowns are "
              + String.join(", ", unknowns)
              + ", and the number of equations is "
              + equations.size()
              + ".");
    }
    return new OdeSystem(x, unknowns.stream().map(Sym::real).toList(), List.copyOf(equations));
  }

  public SideConditions conditions() {
    return new SideConditions(
        List.copyOf(conditions), List.copyOf(readings), Jump.causedBy(impulses, asWritten()));
  }

  @Override
  protected Expr name(Syntax.Name name) {
    String text = name.text();
    if (text.equals(x.name()) || unknowns.contains(Sym.real(text).stem())) {
      return Sym.real(text);
    }
    for (String y : unknowns) {
      if (text.equals(x.name() + y) || text.equals(y + x.name())) {
        throw new SyntaxException(
            name.at(),
            "'" + text + "' is read as one name",
            "To multiply, write " + x.name() + "*" + y + ".");
      }
    }
    return constant(text).orElseGet(() -> constants.apply(text));
  }

  @Override
  protected Expr apply(Syntax.Apply call) {
    Sym of = Sym.real(call.name());
    if (impulseNames.contains(call.name()) && !unknowns.contains(call.name())) {
      return impulse(call);
    }
    if (!unknowns.contains(of.stem()) || call.parts().size() != 1) {
      return super.apply(call);
    }
    Expr at = value(call.parts().get(0));
    if (at.equals(x)) {
      return of;
    }
    if (at.has(x) || at.symbols().stream().anyMatch(symbol -> unknowns.contains(symbol.stem()))) {
      throw new SyntaxException(
          call.at(),
          "an unknown is read only at " + x.name() + " or at a fixed point",
          "To multiply, write " + call.name() + "*(...).");
    }
    Sym symbol = Sym.real("(reading " + readings.size() + ")");
    readings.add(new SideConditions.Reading(symbol, of, at));
    return symbol;
  }

  /** dirac(c*(x - a)) is the unit impulse at a, over abs(c). */
  private Expr impulse(Syntax.Apply call) {
    List<Expr> c =
        call.parts().size() == 1
            ? Algebra.coefficients(value(call.parts().get(0)), x).orElse(List.of())
            : List.of();
    if (c.size() != 2
        || c.stream()
            .flatMap(part -> part.symbols().stream())
            .anyMatch(s -> unknowns.contains(s.stem()) || s.name().startsWith("("))) {
      throw new SyntaxException(
          call.at(),
          "an impulse acts at one fixed value of " + x.name(),
          "Write it as in " + call.name() + "(" + x.name() + " - 1).");
    }
    Sym impulse =
        impulses.computeIfAbsent(
            Algebra.cancel(neg(div(c.get(0), c.get(1)))),
            at -> Sym.real("(impulse " + impulses.size() + ")"));
    return div(impulse, abs(c.get(1)));
  }
}
