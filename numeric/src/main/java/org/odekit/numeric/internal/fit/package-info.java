/** Nonlinear least squares: the search for a minimum, and how well the data fix it. */
@NullMarked
package org.odekit.numeric.internal.fit;

import org.jspecify.annotations.NullMarked;
