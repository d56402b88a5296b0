/** The answers to a problem's questions. */
@NullMarked
package org.odekit.model.internal.answer;

import org.jspecify.annotations.NullMarked;
