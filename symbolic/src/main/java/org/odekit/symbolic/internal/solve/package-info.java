/** Equations, linear systems, and the signs of expressions. */
@NullMarked
package org.odekit.symbolic.internal.solve;

import org.jspecify.annotations.NullMarked;
