package org.odekit.symbolic.internal.ode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.odekit.symbolic.internal.budget.Budget;
import org.odekit.symbolic.internal.eval.PreciseValue;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.ode.form.NamedParts;
import org.odekit.symbolic.internal.outcome.Outcome;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.solve.sign.Numbers;
import org.odekit.symbolic.internal.syntax.Lowering;

class SystemsTest {
  private static final Sym X = Sym.real("x");

  private static Outcome.Solved<List<Branch>> solved(String problem) {
    return (Outcome.Solved<List<Branch>>) DsolveTest.solve(problem);
  }

  private static Expr formula(String problem, String unknown) {
    return Sym.real(unknown).substitute(solved(problem).value().get(0).formulas());
  }

  private static void assertFormula(String problem, String unknown, String expected) {
    Expr found = formula(problem, unknown);
    assertTrue(Numbers.vanishes(sub(found, Lowering.read(expected, X))), problem + ": " + found);
  }

  private static String chain(int members, IntFunction<String> rate) {
    return IntStream.range(0, members)
        .mapToObj(
            i ->
                "n%d' = %s - %s*n%d; n%d(0) = %d"
                    .formatted(
                        i,
                        i == 0 ? "0" : rate.apply(i - 1) + "*n" + (i - 1),
                        rate.apply(i),
                        i,
                        i,
                        i == 0 ? 1 : 0))
        .collect(Collectors.joining("; "));
  }

  @Test
  void equationsMayHoldSeveralDerivatives() {
    assertFormula(
        "3*i' + j' + 2*i = 2; i' + 3*j' + 2*j = 0; i(0) = 0; j(0) = 0",
        "j",
        "(exp(-x) - exp(-x/2))/2");
  }

  @Test
  void dependentDerivativesLowerTheOrder() {
    assertFormula("u' + v' + u = 1; u' + v' + 2*v = 0; u(0) = 3", "v", "exp(-2*x/3)");
    assertFormula("u' + v' + v = x; u'' + v'' + v' + u + v = x^2", "u", "x^2 + x - 1");
  }

  /** With the rates k*(i + 1) the chain is a Yule process, whose law is geometric. */
  @Test
  void aLongChainGetsBatemansFormula() {
    Expr last = formula(chain(24, i -> "k" + i), "n23");
    Map<Sym, Expr> values = new HashMap<>(Map.of(X, num(3)));
    IntStream.range(0, 24).forEach(i -> values.put(Sym.positive("k" + i), num(i + 1)));
    assertEquals(
        Math.exp(-3) * Math.pow(1 - Math.exp(-3), 23),
        PreciseValue.of(last.substitute(values)),
        1e-14);
  }

  @Test
  void equalRatesGivePoissonsLaw() {
    assertFormula(chain(8, i -> "k"), "n7", "(k*x)^7*exp(-k*x)/5040");
  }

  @Test
  void twoCompartmentsAreWrittenInTheirRates() {
    Outcome.Solved<List<Branch>> found =
        solved(
            "g' = -ka*g; a' = ka*g - (ke + p)*a + q*b; b' = p*a - q*b; g(0) = 1; a(0) = 0; b(0) = 0");
    List<Expr> whole = new ArrayList<>(found.value().get(0).formulas().values());
    whole.addAll(found.conditions());
    NamedParts named = NamedParts.of(whole, X, symbol -> false, name -> name.equals("beta"));
    assertEquals(
        2,
        found.conditions().size(),
        "the rates are always real and distinct: " + found.conditions());
    assertTrue(named.formulas().stream().allMatch(formula -> Print.plain(formula).length() < 200));
    List<String> names = named.definitions().stream().map(d -> Print.plain(d.left())).toList();
    assertTrue(names.contains("alpha") && !names.contains("beta"), names::toString);
    Map<Expr, Expr> meanings = new HashMap<>();
    named.definitions().forEach(d -> meanings.put(d.left(), d.right().substitute(meanings)));
    for (int i = 0; i < 3; i++) {
      assertTrue(Numbers.vanishes(sub(named.formulas().get(i).substitute(meanings), whole.get(i))));
    }
  }

  @Test
  void aReactionReducesToOneEquation() {
    assertFormula("s' = -s*i; i' = s*i; s(0) = 3; i(0) = 1", "i", "4/(1 + 3*exp(-4*x))");
    assertFormula(
        "a' = -k*a*b; b' = -k*a*b; c' = k*a*b; a(0) = n; b(0) = n; c(0) = 0",
        "c",
        "k*n^2*x/(1 + k*n*x)");
    assertFormula("a' = -a*b; b' = -2*a*b; a(0) = 1; b(0) = 3", "a", "1/(3*exp(x) - 2)");
  }

  @Test
  void aHopelessSystemCostsLittle() {
    long before = Budget.spent();
    assertTrue(
        DsolveTest.solve(
                "z' = -z; a' = b*c - a + z; b' = a - b*c - b^2; c' = b^2; z(0) = 1; a(0) = 1; b(0) = 0; c(0) = 0")
            .result()
            .isEmpty());
    assertTrue(Budget.spent() - before < 5000);
  }
}
