/** Indefinite integration: cheap methods first, then those for a class, then the general ones. */
@NullMarked
package org.odekit.symbolic.internal.integrate;

import org.jspecify.annotations.NullMarked;
