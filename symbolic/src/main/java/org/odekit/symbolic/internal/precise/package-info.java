/** Functions of complex numbers to any number of digits, with error bounds. */
@NullMarked
package org.odekit.symbolic.internal.precise;

import org.jspecify.annotations.NullMarked;
