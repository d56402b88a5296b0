/** A model as its author wrote it: texts that know where they came from. */
@NullMarked
package org.odekit.model.internal.draft;

import org.jspecify.annotations.NullMarked;
