/** The sliders and fields: which part of the text each one rewrites. */
@NullMarked
package org.odekit.scenarios.internal.explore.control;

import org.jspecify.annotations.NullMarked;
