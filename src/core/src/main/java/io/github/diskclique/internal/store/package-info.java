/** The index file: each section's writer beside its reader. See index-format.md. */
@NullMarked
package io.github.diskclique.internal.store;

import org.jspecify.annotations.NullMarked;
