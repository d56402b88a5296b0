package org.odekit.scenarios.internal.study;

import java.nio.charset.StandardCharsets;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.input.Folder;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.study.regression.Regressed;
import org.odekit.scenarios.internal.study.regression.RegressionStudy;

/** Runs a scenario's text, with one table under any name. */
public final class TableRuns {
  private TableRuns() {}

  public static Run of(String scenario, String table) {
    Folder folder = path -> new FileBytes(path, table.getBytes(StandardCharsets.UTF_8));
    FileBytes file = new FileBytes("s.yaml", scenario.getBytes(StandardCharsets.UTF_8));
    return Run.quietly(new ScenarioSource("s", file, folder).read(Overrides.NONE), 1);
  }

  /** Its first regression. */
  public static Regressed regression(String scenario, String table) {
    return of(scenario, table)
        .study(RegressionStudy.Result.class)
        .orElseThrow()
        .regressions()
        .get(0);
  }
}
