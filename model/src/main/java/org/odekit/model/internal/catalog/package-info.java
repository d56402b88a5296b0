/** The predefined models. Each states its law once, and holds no solution. */
@NullMarked
package org.odekit.model.internal.catalog;

import org.jspecify.annotations.NullMarked;
