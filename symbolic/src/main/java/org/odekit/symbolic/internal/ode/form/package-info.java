/** Writes solutions so that they are short to read. */
@NullMarked
package org.odekit.symbolic.internal.ode.form;

import org.jspecify.annotations.NullMarked;
