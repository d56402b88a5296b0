/** Regression formulas over named columns, and what R's lm reports of them. */
@NullMarked
package org.odekit.model.internal.regress;

import org.jspecify.annotations.NullMarked;
