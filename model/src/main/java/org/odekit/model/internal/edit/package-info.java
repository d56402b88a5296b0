/** What Java calls state, as changes to the keys of a scenario. */
@NullMarked
package org.odekit.model.internal.edit;

import org.jspecify.annotations.NullMarked;
