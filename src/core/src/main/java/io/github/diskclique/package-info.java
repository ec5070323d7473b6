/**
 * Exact maximum cliques of disk graphs: the heaviest group of points whose disks all intersect each
 * other.
 *
 * <p>{@link io.github.diskclique.CliqueIndex} answers many questions from an index file, and {@link
 * io.github.diskclique.CliqueSolver} answers the same ones without. This package is the whole
 * public API; the packages below it may change in any release.
 */
@NullMarked
package io.github.diskclique;

import org.jspecify.annotations.NullMarked;
