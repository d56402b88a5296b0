package org.odekit.model.internal.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.odekit.model.internal.problem.Problem;
import org.odekit.model.internal.question.reading.CurveMark;
import org.odekit.model.internal.solution.Solution;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * The answer to one question.
 *
 * @param value in SI units; absent if there is none, and the note then says why
 * @param formula in the parameters and earlier answers; it has been checked against the value
 * @param eigenfunction the non-zero solution, if the question asks for an eigenvalue
 */
public record Answer(
    Problem.Question question,
    OptionalDouble value,
    Optional<String> note,
    Optional<Expr> formula,
    List<CurveMark> marks,
    Optional<Solution> eigenfunction) {}
