/** The commands that take formulas: integrate, calc and dsolve. */
@NullMarked
package org.odekit.scenarios.internal.cli.math;

import org.jspecify.annotations.NullMarked;
