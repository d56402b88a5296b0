package org.odekit.spark.internal;

import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.odekit.model.internal.problem.Problem;
import org.odekit.scenarios.internal.input.FileBytes;
import org.odekit.scenarios.internal.run.Run;
import org.odekit.scenarios.internal.run.ScenarioSource;
import org.odekit.scenarios.internal.scenario.Overrides;
import org.odekit.scenarios.internal.scenario.Scenario;
import org.odekit.scenarios.internal.sweep.SweepJob;

/**
 * A scenario and its tables, as executors receive them. An executor holds one copy of a broadcast
 * value, so it solves and compiles the model once, however many partitions it runs.
 */
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final byte[] text;
  private final Map<String, byte[]> tables = new HashMap<>();
  private final List<String> settings;
  private final Problem.@Nullable Method method;
  private transient @Nullable SweepJob job;

  Shipment(ScenarioSource source, Overrides overrides, Scenario scenario) {
    this.name = source.name();
    this.text = source.file().bytes();
    this.settings = new ArrayList<>(overrides.settings());
    this.method = overrides.method().orElse(null);
    scenario.tables().forEach((path, table) -> tables.put(path, table.bytes()));
  }

  synchronized SweepJob job() {
    if (job == null) {
      Scenario scenario =
          new ScenarioSource(name, new FileBytes(name, text), this::table)
              .read(new Overrides(settings, Optional.ofNullable(method)));
      job = Run.sweepJob(scenario);
    }
    return job;
  }

  private FileBytes table(String path) throws NoSuchFileException {
    byte[] bytes = tables.get(path);
    if (bytes == null) {
      throw new NoSuchFileException(path);
    }
    return new FileBytes(path, bytes);
  }
}
