/** Turns formulas into straight-line programs, and those into JVM bytecode. */
@NullMarked
package org.odekit.numeric.internal.compile;

import org.jspecify.annotations.NullMarked;
