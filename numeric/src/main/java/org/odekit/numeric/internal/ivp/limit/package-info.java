/** What a quantity tends to as time goes on. */
@NullMarked
package org.odekit.numeric.internal.ivp.limit;

import org.jspecify.annotations.NullMarked;
