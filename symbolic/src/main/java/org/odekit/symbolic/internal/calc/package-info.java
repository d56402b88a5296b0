/** Typed problems for integrate, calc and dsolve, and the replies to them. */
@NullMarked
package org.odekit.symbolic.internal.calc;

import org.jspecify.annotations.NullMarked;
