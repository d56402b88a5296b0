/** Rules whose antiderivatives are special functions. */
@NullMarked
package org.odekit.symbolic.internal.integrate.special;

import org.jspecify.annotations.NullMarked;
