package org.odekit.model.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.odekit.symbolic.internal.expr.Exprs.num;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.odekit.model.internal.catalog.Catalog;
import org.odekit.model.internal.catalog.Template;
import org.odekit.model.internal.draft.Source;
import org.odekit.model.internal.problem.Problem;
import org.odekit.symbolic.internal.expr.Sym;
import org.odekit.symbolic.internal.print.Print;

class CheckerTest {
  private static final String TANK =
      "model: mixing-tank; par: volume = 100 gal; par: inflow = 3 gal/min; par: inflow_concentration = 0.25 lb/gal; par: initial_amount = 50 lb";
  private static final String DECAY = "eq: y' = -k*y; cond: y(0) = 1 kg; par: k = 2 1/h; to: 3 h";
  private static final String COOLING =
      "eq: T' = -k*(T - room); cond: T(0) = 90 degC; par: k = 0.1 1/min; par: room = 20 degC; to: 1 h";

  private static Checked check(String lines) {
    return Drafts.check(
        lines
            .replace("TANK", TANK)
            .replace("DECAY", DECAY)
            .replace("COOLING", COOLING)
            .split("; "));
  }

  private static String unitOfLastAnswer(String lines) {
    List<Problem.Question> questions = check(lines).problem().questions();
    return questions.get(questions.size() - 1).unit().text();
  }

  @Test
  void aBalancedTankHasOneUnknownAndNoOutflow() {
    Problem problem = check("TANK").problem();
    assertEquals(
        "Q' - inflow*inflow_concentration + Q*inflow/volume",
        Print.plain(problem.equations().get(0)));
    assertEquals(1, problem.unknowns().size());
    assertEquals("lb/gal", problem.unit(Sym.real("c")).text());
  }

  @Test
  void aDefaultThatWillVaryBecomesASymbol() {
    Problem problem = check("TANK").varying(List.of(Source.labelled("sweep", "outflow"))).problem();
    assertEquals(2, problem.unknowns().size());
    assertTrue(problem.bounds().stream().anyMatch(bound -> bound.message().contains("empty")));
  }

  @Test
  void theHalfLifeFollowsARateThatIsSought() {
    Problem problem =
        check(
                "model: decay; par: initial_amount = 1; par: half_life = 2 h; ask: k = find(rate, Q(1 h) = 0.5); ask: half = half_life")
            .problem();
    assertEquals("ln(2)/rate", Print.plain(problem.questions().get(1).query().formula()));
  }

  @Test
  void quantitiesInFormulasKeepTheirUnits() {
    Problem problem = check("DECAY; ask: excess = y(1 h) - 2 g").problem();
    assertEquals("#2 - 2 g", Print.plain(problem.questions().get(0).query().formula()));
    assertTrue(problem.parameters().contains(new Problem.Parameter(Sym.real("2 g"), num(1, 500))));
  }

  @Test
  void oneInstantIsOneFormulaHoweverItIsWritten() {
    Problem problem = check("eq: y' = 1 m/s; cond: y(120 s) = 0; from: 2 min; to: 1 h").problem();
    assertEquals(Sym.real("2 min"), problem.from());
    assertEquals(problem.from(), problem.conditions().get(0).values().get(0).at());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "TANK; to: 2 h; ask: a = when(Q = 30 lb) | h",
        "TANK; ask: a = when(Q = 30 lb) | min",
        "TANK; ask: a = max(V) | gal",
        "DECAY; ask: a = y'(0) | kg/s",
        "DECAY; ask: a = integral(y) in g*day | g*day",
        "DECAY; ask: a = y(1 h)/y(0) in % | %",
        "COOLING; ask: a = T(5 min) | degC",
        "COOLING; ask: a = T(5 min) - room | delta_degC",
        "COOLING; ask: a = (T(0) + room)/2 in degF | degF",
        "eq: x'' = -w^2*x; cond: x(0) = 0; cond: x'(0) = 2 ft/s; par: w = 3 1/s; to: 1 s; ask: a = max(x) | m",
        "eq: c' = -k*c^n; cond: c(0) = 1 mol/L; par: n = 3/2; par: k = 2 L^0.5/(mol^0.5*s); to: 1 s; ask: a = c(1 s) | mol/L"
      })
  void answersTakeTheUnitsThatTheFileWrote(String lines, String unit) {
    assertEquals(unit, unitOfLastAnswer(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "COOLING; ask: a = T(5 min) + 5 degC | adds two temperatures",
            "COOLING; ask: a = T(0) - T(5 min) in degC | difference",
        "DECAY; par: spare = 2 | 'spare' is unused",
            "TANK; par: outflw = 2 gal/min | Did you mean 'outflow'"
      })
  void warnsOfLikelySlips(String lines, String warning) {
    List<String> warnings = check(lines).warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DECAY; par: k = 2 L/min | units do not agree",
        "DECAY; par: k = 2*j; par: j = k/2 | k -> j -> k",
        "DECAY; to: 3 | no unit",
        "eq: y' = ty; cond: y(0) = 1; to: 1 | t*y",
        "eq: y'' = -y; cond: y(0) = 1; to: 1 | y'(0) = 0",
        "DECAY; par: y = 1 | has an equation",
        "eq: y' = -rate*y; cond: y(0) = 1; par: rte = 2; to: 1 | 'rte'",
        "DECAY; ask: a = y | needs a point",
        "DECAY; ask: a = y(1 h) in m | cannot be given in",
        "DECAY; par: h = 2; ask: a = y(1 h) | 1 [h]",
        "DECAY; ask: a = b; ask: b = 1 | no answer yet",
        "DECAY; ask: a = exp(y(0)) | must have no unit",
        "eq: y' = -y(t + 1); cond: y(0) = 1; to: 1 | reads the future",
        "DECAY; every: 1 h -> z = 1 | unknown name 'z'",
        "DECAY; at: 1 h -> y = 2 m | is in kg",
        "DECAY; par: k = 1/(j - 1); par: j = 1 | not a finite",
        "DECAY; to: -1 h | must end after",
        "TANK; par: volume = -1 gal | volume must be positive",
        "TANK; par: inflow = 3 gal | inflow is in m^3",
        "TANK; par: inflow = 3 | inflow has no unit",
        "model: decay; par: initial_amount = 1; par: halflife = 2 | 'half_life'",
        "model: decay; par: initial_amount = 1 | half_life or rate",
        "model: decay; par: initial_amount = 1; par: rate = 1; par: half_life = 2 | not both",
        "model: laek | 'lake'",
        "eq: u' = v; eq: v' = -u; cond: u(0) = 1; cond: u(0) = 2; to: 1 | no condition gives v",
        "DECAY; ask: a = find(y, y(0) = 1 kg) | constant parameter"
      })
  void faultsNameTheCauseOrTheFix(String lines, String words) {
    String message = assertThrows(IllegalArgumentException.class, () -> check(lines)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void everyPredefinedModelIsConsistentInItsStatedUnits() {
    for (Template template : Catalog.all()) {
      Stream<String> given =
          template.slots().stream()
              .filter(slot -> template.partner(slot.name()).isEmpty() || slot.unit().equals("s"))
              .map(slot -> "par: " + slot.name() + " = 2 " + slot.unit().replace("X", "mol"));
      Checked checked =
          Drafts.check(
              Stream.concat(Stream.of("model: " + template.name()), given).toArray(String[]::new));
      assertEquals(List.of(), checked.warnings(), template.name());
    }
  }
}
