package org.odekit.model.internal.problem;

import java.util.List;
import org.odekit.symbolic.internal.expr.Expr;

/**
 * A formula of parameters, earlier answers and the results of probes.
 *
 * @param probes in an order in which each uses only the results before it
 */
public record Query(Expr formula, List<Probe> probes) {}
