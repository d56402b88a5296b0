/** Polynomials and rational functions in numbered variables, over Q and its extensions. */
@NullMarked
package org.odekit.symbolic.internal.poly;

import org.jspecify.annotations.NullMarked;
