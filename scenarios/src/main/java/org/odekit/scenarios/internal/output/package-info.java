/** The files that a run leaves: JSON, CSV, charts and reports. */
@NullMarked
package org.odekit.scenarios.internal.output;

import org.jspecify.annotations.NullMarked;
