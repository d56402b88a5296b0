/** Definite and improper integrals, and the continuity of antiderivatives. */
@NullMarked
package org.odekit.symbolic.internal.definite;

import org.jspecify.annotations.NullMarked;
