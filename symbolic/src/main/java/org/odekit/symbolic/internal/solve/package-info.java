/** Solves one equation, exactly or in decimals, and linear systems. */
@NullMarked
package org.odekit.symbolic.internal.solve;

import org.jspecify.annotations.NullMarked;
