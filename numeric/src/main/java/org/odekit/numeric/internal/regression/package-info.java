/** Ordinary least squares over any number of rows. */
@NullMarked
package org.odekit.numeric.internal.regression;

import org.jspecify.annotations.NullMarked;
