/** The commands and their flags. */
@NullMarked
package io.github.diskclique.cli;

import org.jspecify.annotations.NullMarked;
