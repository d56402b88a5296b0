/** Initial value problems: stepping, discontinuities, events, failures and steady states. */
@NullMarked
package org.odekit.numeric.internal.ivp;

import org.jspecify.annotations.NullMarked;
