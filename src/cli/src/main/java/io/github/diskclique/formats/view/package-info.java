/** The flags that narrow or change a finder, as the command line and the map both take them. */
@NullMarked
package io.github.diskclique.formats.view;

import org.jspecify.annotations.NullMarked;
