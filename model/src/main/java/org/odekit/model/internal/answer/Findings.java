package org.odekit.model.internal.answer;

import java.util.List;
import org.odekit.model.internal.solution.Solution;

/**
 * All that one case gives.
 *
 * @param warnings those of the solution, its early ending, and one for each answer with a note
 */
public record Findings(Solution solution, List<Answer> answers, List<String> warnings) {}
