/** Algebraic equations in numbers: Newton's method as generated code, and the choice of a root. */
@NullMarked
package org.odekit.numeric.internal.roots;

import org.jspecify.annotations.NullMarked;
