package org.odekit.model.internal.question.reading;

import org.odekit.symbolic.internal.expr.Expr;

/** A point worth marking on the curve of a formula along the solution, in SI units. */
public record CurveMark(Expr of, double time, double value) {}
