package org.odekit.model.internal.answer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.odekit.model.internal.problem.Problem;

/** Problems whose answers are known, solved both by formula and by numbers. */
class WorkedCasesTest {
  static Stream<WorkedCase> cases() throws IOException {
    List<WorkedCase> all = new ArrayList<>();
    for (String name :
        List.of(
            "degenerate",
            "branches",
            "pieces",
            "tallies",
            "tables",
            "schedules",
            "infinity",
            "questions",
            "boundaries",
            "engine",
            "delays",
            "sensitivities")) {
      try (InputStream file =
          Objects.requireNonNull(WorkedCasesTest.class.getResourceAsStream(name + ".txt"))) {
        all.addAll(WorkedCase.parse(new String(file.readAllBytes(), StandardCharsets.UTF_8)));
      }
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void answersAreRightEitherWay(WorkedCase worked) {
    for (Problem.Method method : List.of(Problem.Method.AUTO, Problem.Method.NUMERIC)) {
      assertEquals(List.of(), worked.faults(worked.solve(method), method), method.name());
    }
  }
}
