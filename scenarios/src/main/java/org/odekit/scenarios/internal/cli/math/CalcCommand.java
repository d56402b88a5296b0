package org.odekit.scenarios.internal.cli.math;

import java.util.ArrayList;
import java.util.List;
import org.odekit.symbolic.internal.calc.Problems;
import org.odekit.symbolic.internal.calc.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code odekit calc}. */
@Command(
    name = "calc",
    description = "Evaluates a formula with derivatives, integrals, limits, series and transforms.",
    footerHeading = "%nOperations:%n",
    footer = {
      "  diff(f, x)   diff(f, x, times)   integrate(f, x)   integrate(f, x, from, to)",
      "  limit(f, x, point)   limit(f, x, point, left|right)",
      "  series(f, x, point, order)   laplace(f, t, s)   invlaplace(F, s, t)",
      "  solve(equation, x)   solve([equations], [unknowns])",
      "  grad(f, [x, y, z])   div(F, [x, y, z])   curl(F, [x, y, z])",
      "  laplacian(f, [x, y, z])   simplify(f)   expand(f)   factor(f)   apart(f, x)",
      "%nExamples:",
      "  odekit calc \"limit((1 + r/n)^n, n, inf)\"",
      "  odekit calc \"solve(x*exp(x) = 2, x)\"",
      "  odekit calc \"curl([y, -x, y*z], [x, y, z])\""
    })
public final class CalcCommand extends MathCommand {
  @Parameters(
      parameterConsumer = AnyText.class,
      paramLabel = "FORMULA",
      description = "Names other than variables are positive.")
  List<String> formulas = new ArrayList<>();

  @Override
  List<String> formulas() {
    return formulas;
  }

  @Override
  Reply solve(Problems problems, List<String> texts) {
    return problems.calc(texts.get(0));
  }
}
