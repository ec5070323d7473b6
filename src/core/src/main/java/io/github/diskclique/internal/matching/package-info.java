/**
 * The incremental flow among misses, and the two solvers on it that sweeps and searches share: one
 * for given halves, and the crown reduction, which finds its own.
 */
@NullMarked
package io.github.diskclique.internal.matching;

import org.jspecify.annotations.NullMarked;
