package org.odekit.scenarios.internal.cli.math;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.calc.Reply;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
import org.odekit.symbolic.internal.ode.form.NamedParts;
import org.odekit.symbolic.internal.outcome.Step;
import org.odekit.symbolic.internal.print.Layout;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Syntax;

/** Writes a reply for a person: the answer to standard output, and notes to standard error. */
record ReplyText(boolean latex, boolean steps) {
  void print(Reply reply, PrintWriter out, PrintWriter err) {
    if (!reply.kind().hasAnswer()) {
      err.println(reply.kind().name().toLowerCase(Locale.ROOT) + ": " + reply.message());
    }
    for (int i = 0; steps && i < reply.steps().size(); i++) {
      out.println((i + 1) + ". " + step(reply.steps().get(i)));
    }
    reply.result().ifPresent(value -> out.println(write(value.shown())));
    reply
        .quadrature()
        .ifPresent(value -> out.println("about " + value + ", by numerical quadrature"));
    printBranches(reply, out);
    out.flush();
    if (reply.kind().hasAnswer() && !reply.message().isEmpty()) {
      err.println("note: " + reply.message());
    }
    if (!reply.positive().isEmpty()) {
      String names = reply.positive().stream().map(Sym::name).collect(Collectors.joining(", "));
      err.println(
          "note: "
              + names
              + (reply.positive().size() == 1 ? " is" : " are")
              + " taken as positive");
    }
    err.flush();
  }

  /** Long solutions have names for their parts, which follow with the shared conditions. */
  private void printBranches(Reply reply, PrintWriter out) {
    List<Expr> all = new ArrayList<>();
    Set<Expr> unknowns = new HashSet<>();
    for (Branch branch : reply.solutions()) {
      branch
          .equations()
          .forEach(
              e -> {
                all.addAll(List.of(e.left(), e.right()));
                unknowns.addAll(e.left().symbols());
              });
      all.addAll(branch.conditions());
    }
    all.addAll(reply.conditions());
    NamedParts named =
        reply
            .variable()
            .filter(x -> reply.solutions().stream().allMatch(Branch::isExplicit))
            .map(
                x ->
                    NamedParts.of(
                        all,
                        x,
                        unknowns::contains,
                        name -> reply.positive().contains(Sym.positive(name))))
            .orElse(new NamedParts(all, List.of()));
    Iterator<Expr> next = named.formulas().iterator();
    String lead = "";
    for (Branch branch : reply.solutions()) {
      for (int i = 0; i < branch.equations().size(); i++) {
        out.println(lead + write(Layout.EXACT.equation(next.next(), next.next())));
        lead = " ".repeat(lead.length());
      }
      if (!branch.conditions().isEmpty()) {
        out.println("   if " + conditions(next, branch.conditions().size()));
      }
      lead = "or ";
    }
    List<String> where = new ArrayList<>();
    named.definitions().forEach(definition -> where.add(write(definition.shown())));
    if (!reply.conditions().isEmpty()) {
      where.add(conditions(next, reply.conditions().size()));
    }
    for (int i = 0; i < where.size(); i++) {
      out.println((i == 0 ? "where " : "  and ") + where.get(i));
    }
  }

  private String conditions(Iterator<Expr> next, int count) {
    List<Syntax> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(Layout.EXACT.of(next.next()));
    }
    return join(taken.stream(), " and ");
  }

  String step(Step step) {
    return step.formulas().isEmpty()
        ? step.text()
        : step.text() + ": " + join(step.formulas().stream(), ", ");
  }

  private String join(Stream<Syntax> formulas, String separator) {
    return formulas.map(this::write).collect(Collectors.joining(separator));
  }

  private String write(Syntax formula) {
    return latex ? Print.latex(formula) : Print.plain(formula);
  }
}
