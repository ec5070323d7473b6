/** Keeps the results of live searches between processes. Only this package uses Chronicle Map. */
@NullMarked
package io.github.diskclique.internal.cache;

import org.jspecify.annotations.NullMarked;
