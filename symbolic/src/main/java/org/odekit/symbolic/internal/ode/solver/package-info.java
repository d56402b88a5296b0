/** The entry to dsolve, and the order in which it tries the methods. */
@NullMarked
package org.odekit.symbolic.internal.ode.solver;

import org.jspecify.annotations.NullMarked;
