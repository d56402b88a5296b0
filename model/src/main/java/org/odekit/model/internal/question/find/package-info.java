/** The searches behind {@code find}. */
@NullMarked
package org.odekit.model.internal.question.find;

import org.jspecify.annotations.NullMarked;
