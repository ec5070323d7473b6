/** Exact predicates on the plane and on WGS84, and the small sets of sites that use them. */
@NullMarked
package io.github.diskclique.internal.geometry;

import org.jspecify.annotations.NullMarked;
