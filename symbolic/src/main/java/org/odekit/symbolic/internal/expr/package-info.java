/** Immutable expressions in canonical form, and the operations that need nothing else. */
@NullMarked
package org.odekit.symbolic.internal.expr;

import org.jspecify.annotations.NullMarked;
