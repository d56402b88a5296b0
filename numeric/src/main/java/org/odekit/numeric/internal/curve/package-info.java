/** Functions of one variable, with their true crossings, extremes and integrals. */
@NullMarked
package org.odekit.numeric.internal.curve;

import org.jspecify.annotations.NullMarked;
