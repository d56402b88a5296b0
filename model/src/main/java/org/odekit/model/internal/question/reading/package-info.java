/** What the kinds of question share when they read a single solution. */
@NullMarked
package org.odekit.model.internal.question.reading;

import org.jspecify.annotations.NullMarked;
