/** The command line. */
@NullMarked
package org.odekit.scenarios.internal.cli;

import org.jspecify.annotations.NullMarked;
