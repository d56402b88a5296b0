/** How far long work has come, and cancelling it. */
@NullMarked
package org.odekit.numeric.internal.progress;

import org.jspecify.annotations.NullMarked;
