/** How far long work has come. */
@NullMarked
package org.odekit.numeric.internal.progress;

import org.jspecify.annotations.NullMarked;
