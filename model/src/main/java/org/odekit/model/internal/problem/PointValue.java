package org.odekit.model.internal.problem;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/** A formula along the solution at a constant point, and the symbol that stands for that value. */
public record PointValue(Sym result, Expr of, Expr at) {}
