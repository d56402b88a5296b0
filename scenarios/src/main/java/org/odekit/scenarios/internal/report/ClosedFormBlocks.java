package org.odekit.scenarios.internal.report;

import static org.odekit.symbolic.internal.syntax.Plural.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.odekit.model.internal.solution.Account;
import org.odekit.scenarios.internal.document.Block;
import org.odekit.scenarios.internal.solved.Solved;
import org.odekit.symbolic.internal.expr.Call;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Fn;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.form.NamedParts;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.syntax.Syntax;

/** A closed form for a reader: its formulas, the names of their parts, and where it holds. */
final class ClosedFormBlocks {
  /** A formula past this many nodes helps no reader; results.json still has it. */
  private static final int LARGEST_IN_A_REPORT = 600;

  /** The nodes of all the formulas together. */
  private static final int ABOUT_A_PAGE = 800;

  private static final int LARGEST_CONDITION = 70;

  /** So many parameters that must all differ are named once, and not pair by pair. */
  private static final int FEWEST_ALL_DIFFERENT = 4;

  private ClosedFormBlocks() {}

  static List<Block> of(Solved solved, Account account) {
    int count = account.formulas().size();
    List<Expr> conditions = new ArrayList<>(account.conditions());
    List<Sym> different = allDifferent(conditions);
    conditions.removeIf(c -> c.is(Fn.NE) && different.containsAll(c.args()));
    int listed = conditions.size();
    conditions.removeIf(c -> c.size() > LARGEST_CONDITION);
    List<Expr> all = new ArrayList<>();
    account.formulas().forEach(formula -> all.addAll(List.of(formula.left(), formula.right())));
    all.addAll(inSymbolsOf(all, conditions));
    Set<String> unknowns =
        account.formulas().stream().map(f -> f.unknown().name()).collect(Collectors.toSet());
    NamedParts named =
        NamedParts.of(
            all,
            solved.problem().variable(),
            s -> unknowns.contains(s.stem()),
            name -> solved.solution().values().has(Sym.real(name)));

    List<Syntax> shown = new ArrayList<>();
    int room = ABOUT_A_PAGE;
    for (int i = 0; i < count; i++) {
      Expr left = named.formulas().get(2 * i);
      Expr right = named.formulas().get(2 * i + 1);
      if (left.size() + right.size() <= Math.min(LARGEST_IN_A_REPORT, room)) {
        room -= left.size() + right.size();
        shown.add(Layout.ROUNDED.equation(left, right));
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Equations(shown)));
    if (shown.size() < count) {
      blocks.add(
          Block.Paragraph.of(
              "Too long to show here, but in results.json: "
                  + count(count - shown.size(), "formula")
                  + "."));
    }
    if (!named.definitions().isEmpty()) {
      blocks.add(Block.Paragraph.of("where"));
      blocks.add(
          new Block.Equations(
              named.definitions().stream()
                  .map(d -> Layout.ROUNDED.equation(d.left(), d.right()))
                  .toList()));
    }
    if (!conditions.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Parts.listed(
                  "This holds for ",
                  named.formulas().stream().skip(2L * count).map(Layout.ROUNDED::of).toList(),
                  ".")));
    }
    if (!different.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Parts.listed(
                  "These must all differ: ",
                  different.stream().map(Layout.ROUNDED::of).toList(),
                  ".")));
    }
    if (conditions.size() < listed) {
      boolean overRoots = all.stream().anyMatch(formula -> formula.has(Fn.ROOTSUM));
      blocks.add(
          Block.Paragraph.of(
              (overRoots ? "The roots of a sum must be distinct. " : "")
                  + "Too long to show here, but in results.json: "
                  + count(listed - conditions.size(), "condition")
                  + "."));
    }
    return blocks;
  }

  /** The formulas' parameters carry their signs, and only equal symbols make equal parts. */
  private static List<Expr> inSymbolsOf(List<Expr> formulas, List<Expr> conditions) {
    Map<Sym, Expr> signed = new HashMap<>();
    formulas.forEach(f -> f.symbols().forEach(s -> signed.put(Sym.real(s.name()), s)));
    return conditions.stream()
        .map(c -> c.substitute(signed) instanceof Call open ? open : c)
        .toList();
  }

  /** Parameters of which the conditions keep every two apart; none if they are only a few. */
  private static List<Sym> allDifferent(List<Expr> conditions) {
    Set<Set<Expr>> pairs = new HashSet<>();
    SortedSet<Sym> candidates = new TreeSet<>();
    for (Expr condition : conditions) {
      if (condition.is(Fn.NE) && condition.args().stream().allMatch(Sym.class::isInstance)) {
        pairs.add(Set.copyOf(condition.args()));
        candidates.addAll(condition.symbols());
      }
    }
    List<Sym> chosen = new ArrayList<>();
    for (Sym candidate : candidates) {
      if (chosen.stream().allMatch(other -> pairs.contains(Set.<Expr>of(candidate, other)))) {
        chosen.add(candidate);
      }
    }
    return chosen.size() < FEWEST_ALL_DIFFERENT ? List.of() : chosen;
  }
}
