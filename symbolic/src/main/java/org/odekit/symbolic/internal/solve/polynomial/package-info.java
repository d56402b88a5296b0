/** Roots of polynomials: by radicals, and by Sturm's theorem. */
@NullMarked
package org.odekit.symbolic.internal.solve.polynomial;

import org.jspecify.annotations.NullMarked;
