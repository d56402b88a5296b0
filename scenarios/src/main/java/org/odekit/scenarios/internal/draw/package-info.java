/** Draws figures with XChart. Nothing here is loaded until a chart is wanted. */
@NullMarked
package org.odekit.scenarios.internal.draw;

import org.jspecify.annotations.NullMarked;
