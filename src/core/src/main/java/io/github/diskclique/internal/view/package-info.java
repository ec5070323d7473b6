/** Filters and edits: sources and bounds that wrap those of an index, which never changes. */
@NullMarked
package io.github.diskclique.internal.view;

import org.jspecify.annotations.NullMarked;
