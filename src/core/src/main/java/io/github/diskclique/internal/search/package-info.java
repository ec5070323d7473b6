/**
 * Exact searches for a maximum clique among a small set of sites. docs/design.md says why each
 * exists, and when it runs.
 */
@NullMarked
package io.github.diskclique.internal.search;

import org.jspecify.annotations.NullMarked;
