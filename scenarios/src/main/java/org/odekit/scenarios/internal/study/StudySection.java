package org.odekit.scenarios.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.odekit.model.internal.check.Checked;
import org.odekit.model.internal.draft.Source;
import org.odekit.scenarios.internal.table.Table;

/**
 * A study's section of a file. It is read in two passes, as the model must first be told which
 * parameters vary.
 */
public interface StudySection {
  /** What a section may draw on. The model is absent only from a file of regressions alone. */
  record Sources(
      Optional<Checked> modelIfAny, Function<Source, Table> tables, List<String> warnings) {
    public Checked model() {
      return modelIfAny.orElseThrow();
    }
  }

  /** The model with any formulas that the study adds to it. */
  default Checked extend(Checked model) {
    return model;
  }

  /** The parameters to which the study gives values of its own. */
  default List<Source> varied() {
    return List.of();
  }

  /** The second pass, with the plans of the studies that run before this one. */
  StudyPlan plan(Sources sources, List<StudyPlan> earlier);
}
