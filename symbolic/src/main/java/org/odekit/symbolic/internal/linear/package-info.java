/** Homogeneous linear equations with variable coefficients. */
@NullMarked
package org.odekit.symbolic.internal.linear;

import org.jspecify.annotations.NullMarked;
