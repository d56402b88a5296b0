/** One class for each kind of question. */
@NullMarked
package org.odekit.model.internal.question;

import org.jspecify.annotations.NullMarked;
