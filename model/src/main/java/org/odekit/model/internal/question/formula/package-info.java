/** What the kinds of question share when they derive a formula for a whole regime. */
@NullMarked
package org.odekit.model.internal.question.formula;

import org.jspecify.annotations.NullMarked;
