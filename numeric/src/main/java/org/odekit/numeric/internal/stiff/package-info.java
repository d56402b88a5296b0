/** A Rosenbrock integrator for Hipparchus, and the linear algebra that it needs. */
@NullMarked
package org.odekit.numeric.internal.stiff;

import org.jspecify.annotations.NullMarked;
