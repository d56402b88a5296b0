/** A system of equations, and the kernels that evaluate it. */
@NullMarked
package org.odekit.numeric.internal.ivp.system;

import org.jspecify.annotations.NullMarked;
