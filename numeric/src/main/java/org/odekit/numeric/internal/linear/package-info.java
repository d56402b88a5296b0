/** Linear systems with dead time: their eigenvalues and their frequency response. */
@NullMarked
package org.odekit.numeric.internal.linear;

import org.jspecify.annotations.NullMarked;
