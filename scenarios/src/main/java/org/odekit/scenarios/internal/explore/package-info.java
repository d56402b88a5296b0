/** A scenario that is being explored: its file, and the runs that a page asks for. */
@NullMarked
package org.odekit.scenarios.internal.explore;

import org.jspecify.annotations.NullMarked;
