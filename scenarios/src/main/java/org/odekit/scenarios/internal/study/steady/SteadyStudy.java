package org.odekit.scenarios.internal.study.steady;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.problem.ShownUnit;
import org.odekit.model.internal.steady.SteadyRange;
import org.odekit.model.internal.steady.SteadyStateFinder;
import org.odekit.model.internal.steady.SteadyStates;
import org.odekit.scenarios.internal.study.StudyContext;
import org.odekit.scenarios.internal.study.StudyPlan;
import org.odekit.scenarios.internal.study.StudyResult;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * The steady states in a box and, if asked, their branches along a parameter.
 *
 * @param units those of the model's names, but for a name with a range that of its {@code to}
 */
public record SteadyStudy(
    List<SteadyRange> within, Optional<SteadyRange> over, Map<Sym, ShownUnit> units)
    implements StudyPlan {

  @Override
  public SteadyResult run(StudyContext context, List<StudyResult> earlier) {
    SteadyStates found =
        new SteadyStateFinder(context.prepared().system(), context.solved().solution(), within)
            .find(over);
    return new SteadyResult(
        this, context.problem(), context.model().nomenclature(), context.values(), found);
  }

  ShownUnit unit(Sym name) {
    return units.getOrDefault(name, ShownUnit.NONE);
  }
}
