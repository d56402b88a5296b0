/** Reading users' files as text, and faults in them. */
@NullMarked
package org.odekit.scenarios.internal.input;

import org.jspecify.annotations.NullMarked;
