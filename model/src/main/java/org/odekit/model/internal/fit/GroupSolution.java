package org.odekit.model.internal.fit;

import java.util.Optional;
import org.odekit.numeric.internal.fit.FitMinimum;

/**
 * Where the search left one group.
 *
 * @param parameters all its estimates, the shared ones first
 * @param own its minimum in the others, if there are any
 * @param errors the standard errors of those, with their degrees of freedom
 * @param values the model's, as the group's {@link Measurements} join them
 */
@SuppressWarnings("ArrayRecordComponent")
record GroupSolution(
    MeasuredGroup group,
    double[] parameters,
    Optional<FitMinimum> own,
    double[] errors,
    int degreesOfFreedom,
    double[] values) {}
