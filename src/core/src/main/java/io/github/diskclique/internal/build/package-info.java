/** Turns points into an index file. */
@NullMarked
package io.github.diskclique.internal.build;

import org.jspecify.annotations.NullMarked;
