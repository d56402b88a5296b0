/** The signs of expressions, and the conditions under which they are real. */
@NullMarked
package org.odekit.symbolic.internal.solve.sign;

import org.jspecify.annotations.NullMarked;
