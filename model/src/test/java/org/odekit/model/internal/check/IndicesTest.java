package org.odekit.model.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.PointValue;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.solution.Values;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Exprs;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;
import org.odekit.symbolic.internal.syntax.Lowering;
import org.odekit.symbolic.internal.syntax.Parser;
import org.odekit.symbolic.internal.syntax.Syntax.Name;
import org.odekit.symbolic.internal.syntax.Vocabulary;

class IndicesTest {
  private static final String CHAIN = "eq: c[i]' = -c[i] for i = 1..n; par: n = 3; to: 1";

  private static Checked check(String lines) {
    return Drafts.check(lines.replace("CHAIN", CHAIN).split("; "));
  }

  private static List<Expr> read(String... formulas) {
    return Stream.of(formulas)
        .map(
            text ->
                new Lowering() {
                  @Override
                  protected Expr name(Name name) {
                    return Sym.real(name.text());
                  }
                }.value(Parser.parse(text, Vocabulary.INDICES)))
        .toList();
  }

  @Test
  void endsSumsAndChoicesAreWrittenOut() {
    Checked model =
        check(
            "eq: dc[i]/dt = if(i > 1, c[i-1], 0) + c[i+1] - sum(A[i,j]*c[j], j = 1..i) for i = 1..n; "
                + "cond: c[i](0) = i; def: c[n+1] = c[1]; par: n = L/dx; par: L = 1 m; par: dx = 50 cm; "
                + "par: A = [[1, 2], [3, 4]]; to: 1");
    assertEquals(
        read("c[1]' - c[2] + A[1,1]*c[1]", "c[2]' - 2*c[1] + A[2,1]*c[1] + A[2,2]*c[2]"),
        model.problem().equations());
    assertEquals(List.of(), model.warnings());
    assertEquals(1, model.statement().equations().size());
  }

  @Test
  void theMoreSpecificConditionGoesFirst() {
    Problem problem =
        check(
                "eq: u[i,j]'' = 0 for i = 1..2, j = 1..2; cond: u[i,j](0) = 1; cond: u[i,j]'(0) = j; "
                    + "cond: u[2,j](0) = 5; cond: u[2,2](0) = 7; to: 1")
            .problem();
    Map<String, String> starts = new HashMap<>();
    for (Problem.Condition condition : problem.conditions()) {
      PointValue value = condition.values().get(0);
      starts.put(
          Print.plain(value.of()), Print.plain(Exprs.sub(value.result(), condition.residual())));
    }
    assertEquals(
        Map.of(
            "u[1,1]", "1", "u[1,2]", "1", "u[2,1]", "5", "u[2,2]", "7", "u[1,1]'", "1", "u[1,2]'",
            "2", "u[2,1]'", "1", "u[2,2]'", "2"),
        starts);
  }

  @Test
  void anElementGivenByItselfTakesItsFamilysPlace() {
    Values values =
        Values.of(
            check("CHAIN; cond: c[i](0) = k[i]; par: k[2] = 7; par: k[i] = i^2 for i = 1..n")
                .problem());
    assertEquals(
        List.of(1.0, 7.0, 9.0),
        Stream.of("k[1]", "k[2]", "k[3]").map(Sym::real).map(values::get).toList());
  }

  @Test
  void aRecurrenceMayRunDownwards() {
    Checked model =
        check(
            "CHAIN; cond: c[i](0) = w[i]; par: w[i] = w[i+1] + 1 for i = 1..299; par: w[300] = 1");
    assertEquals(300, Values.of(model.problem()).get(Sym.real("w[1]")));
  }

  @Test
  void aChoiceStaysOpenOnAParameterThatWillVary() {
    Checked model =
        check(
            "eq: c[i]' = if(i == feed, 1, 0) for i = 1..2; cond: c[i](0) = 0; par: feed = 2; to: 1");
    assertEquals(read("c[1]'", "c[2]' - 1"), model.problem().equations());
    Problem varied = model.varying(List.of(Source.labelled("sweep", "feed"))).problem();
    assertTrue(varied.equations().stream().allMatch(equation -> equation.has(Sym.real("feed"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "eq: c[i]' = c[i-1] for i = 1..5; to: 1 | nothing gives c[0]; there is only c[1..5] (for i = 1)",
        "CHAIN; cond: c[i](0) = 1; ask: a = c[n/2](1) | n/2 is 1.5",
        "CHAIN; cond: c[i](0) = 1; ask: a = max(c) | 'c' needs an index",
        "CHAIN; cond: c[i](0) = 1; ask: a = c[t](1) | 't' is not one",
        "CHAIN; cond: c[i](0) = 1; at: 0.5 -> n = 4 | cannot vary it",
        "CHAIN; cond: d[i](0) = 1 | no unknown has the form d[i]",
        "CHAIN; eq: c[1]' = 0 | second equation for c[1]",
        "CHAIN; def: f[i] = c[i] | for i = 1..10",
        "CHAIN; def: f = c[i] for i = 1..n | Name it f[i]",
        "CHAIN; par: k[i] = 1 for i = 1..2; par: k[j] = 1 for j = 2..3 | 'k[2]' is given twice",
        "CHAIN; par: n = 3 m | no plain number",
        "eq: c[i]' = 0 for i in 1..3 | i = 1..n",
        "eq: c[i]' = 0 for i = 5..1 | i = 1..5",
        "CHAIN; par: n = 20001 | limit of 20,000 equations",
        "CHAIN; par: k[i,j] = 0 for i = 1..9, j = 1..1e8 | limit of 200,000",
        "eq: c[i]' = s for i = 1..11000; def: s = sum(c[j], j = 1..11000); to: 1 | limit of 100,000,000",
        "eq: c[i]' = sum(c[j], j = 1..9000) for i = 1..9000 | limit of 5,000,000"
      })
  void faultsNameTheCauseOrTheFix(String lines, String words) {
    String message = assertThrows(IllegalArgumentException.class, () -> check(lines)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
