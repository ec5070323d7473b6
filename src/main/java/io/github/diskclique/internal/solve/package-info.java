/**
 * One-off solving, for disks of any radii and for balls.
 *
 * <pre>
 * Points → Balls → BallTree → a Neighbourhood for each cell → slab or general search
 * </pre>
 */
@NullMarked
package io.github.diskclique.internal.solve;

import org.jspecify.annotations.NullMarked;
