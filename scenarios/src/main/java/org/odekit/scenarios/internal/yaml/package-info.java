/** YAML as a tree of text that remembers its place in the file. */
@NullMarked
package org.odekit.scenarios.internal.yaml;

import org.jspecify.annotations.NullMarked;
