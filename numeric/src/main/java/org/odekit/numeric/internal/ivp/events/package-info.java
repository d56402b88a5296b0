/** What happens between smooth pieces: crossings, the choice of modes, and events. */
@NullMarked
package org.odekit.numeric.internal.ivp.events;

import org.jspecify.annotations.NullMarked;
