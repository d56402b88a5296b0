package org.odekit.numeric.internal.ivp.system;

import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.expr.Sym;

/**
 * A state, a parameter or an input as it was at an earlier time. Before the start, a state or a
 * parameter keeps its first value.
 *
 * @param symbol what stands for it in the system's formulas
 * @param at that time: a formula that may hold anything a rate may, and earlier past values
 */
public record PastValue(Sym symbol, Sym of, Expr at) {}
