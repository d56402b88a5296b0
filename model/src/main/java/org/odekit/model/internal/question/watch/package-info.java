/** What the kinds of question share when they watch the steps of a sweep. */
@NullMarked
package org.odekit.model.internal.question.watch;

import org.jspecify.annotations.NullMarked;
