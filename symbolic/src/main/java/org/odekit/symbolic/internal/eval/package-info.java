/** Numerical values of expressions, and the test of identities by them. */
@NullMarked
package org.odekit.symbolic.internal.eval;

import org.jspecify.annotations.NullMarked;
