/**
 * Integrals, limits, series, equations and differential equations, in closed form: start at {@link
 * org.odekit.symbolic.Calculus}.
 */
@NullMarked
package org.odekit.symbolic;

import org.jspecify.annotations.NullMarked;
