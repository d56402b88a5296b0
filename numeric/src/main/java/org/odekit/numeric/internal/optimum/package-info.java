/**
 * The least value of a function over the unit cube, under constraints, where some points have no
 * value.
 */
@NullMarked
package org.odekit.numeric.internal.optimum;

import org.jspecify.annotations.NullMarked;
