/** Tables as people save them, and the CSV that odekit writes. */
@NullMarked
package org.odekit.scenarios.internal.table;

import org.jspecify.annotations.NullMarked;
