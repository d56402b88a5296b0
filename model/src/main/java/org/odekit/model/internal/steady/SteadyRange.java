package org.odekit.model.internal.steady;

import org.odekit.symbolic.internal.expr.Sym;

/** The values, in SI units and with both ends, within which a name is to lie. */
public record SteadyRange(Sym name, double from, double to) {}
