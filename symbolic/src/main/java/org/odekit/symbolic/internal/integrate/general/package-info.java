/** Rules for any kind of integrand: the table, linearity, parts and Risch's algorithm. */
@NullMarked
package org.odekit.symbolic.internal.integrate.general;

import org.jspecify.annotations.NullMarked;
