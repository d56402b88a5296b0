package org.odekit.scenarios.internal.cli.math;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.calc.Reply;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.Branch;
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
    String lead = "";
    for (Branch branch : reply.solutions()) {
      for (Branch.Equation equation : branch.equations()) {
        out.println(lead + write(equation.shown()));
        lead = " ".repeat(lead.length());
      }
      if (!branch.conditions().isEmpty()) {
        out.println("   if " + join(branch.conditions().stream().map(Layout.EXACT::of), " and "));
      }
      lead = "or ";
    }
    if (!reply.conditions().isEmpty()) {
      out.println("where " + join(reply.conditions().stream().map(Layout.EXACT::of), " and "));
    }
    out.flush();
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
