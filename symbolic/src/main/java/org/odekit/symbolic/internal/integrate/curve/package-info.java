/** Integration on one algebraic curve, for the rules on roots. */
@NullMarked
package org.odekit.symbolic.internal.integrate.curve;

import org.jspecify.annotations.NullMarked;
