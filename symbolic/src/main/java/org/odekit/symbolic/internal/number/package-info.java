/** Exact fractions and other kinds of number. */
@NullMarked
package org.odekit.symbolic.internal.number;

import org.jspecify.annotations.NullMarked;
