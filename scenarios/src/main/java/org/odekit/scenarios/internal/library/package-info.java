/**
 * What stands behind the public classes: a scenario that a program edits, and its results' fields.
 */
@NullMarked
package org.odekit.scenarios.internal.library;

import org.jspecify.annotations.NullMarked;
