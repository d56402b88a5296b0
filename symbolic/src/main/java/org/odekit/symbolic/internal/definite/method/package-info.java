/** Closed forms of definite integrals that need no antiderivative. */
@NullMarked
package org.odekit.symbolic.internal.definite.method;

import org.jspecify.annotations.NullMarked;
