package org.odekit.scenarios.internal.study;

import java.io.IOException;
import java.util.List;

/** A study that is checked and ready to run. */
public interface StudyPlan {
  /** Whether it finds values for parameters, and so runs before the questions are asked. */
  default boolean choosesValues() {
    return false;
  }

  StudyResult run(StudyContext context, List<StudyResult> earlier) throws IOException;
}
