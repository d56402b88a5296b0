/** Elementary and special functions of real and complex doubles. */
@NullMarked
package org.odekit.symbolic.internal.special;

import org.jspecify.annotations.NullMarked;
