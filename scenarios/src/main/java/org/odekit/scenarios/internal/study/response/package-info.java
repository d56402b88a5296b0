/** What goes with the questions gain and phase: the transfer function, its poles and Bode chart. */
@NullMarked
package org.odekit.scenarios.internal.study.response;

import org.jspecify.annotations.NullMarked;
