/**
 * Integration in differential fields: Risch's decision procedure and the Risch-Norman heuristic.
 */
@NullMarked
package org.odekit.symbolic.internal.risch;

import org.jspecify.annotations.NullMarked;
