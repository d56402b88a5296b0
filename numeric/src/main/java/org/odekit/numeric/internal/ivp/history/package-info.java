/** The past of a run, for equations with delays. */
@NullMarked
package org.odekit.numeric.internal.ivp.history;

import org.jspecify.annotations.NullMarked;
