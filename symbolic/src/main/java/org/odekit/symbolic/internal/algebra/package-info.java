/** Rewriting expressions: expansion, cancellation, factoring and simplification. */
@NullMarked
package org.odekit.symbolic.internal.algebra;

import org.jspecify.annotations.NullMarked;
