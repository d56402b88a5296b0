/** What solving a problem gives, whether by formula or by numbers. */
@NullMarked
package org.odekit.model.internal.solution;

import org.jspecify.annotations.NullMarked;
