/** Boundary value problems and their eigenvalues, by Gauss collocation on an adapted mesh. */
@NullMarked
package org.odekit.numeric.internal.bvp;

import org.jspecify.annotations.NullMarked;
