/** The ways to take one step. None of them chooses its size or judges its result. */
@NullMarked
package org.odekit.numeric.internal.ivp.step;

import org.jspecify.annotations.NullMarked;
