/** Questions, as the command line and the server both read and answer them. */
@NullMarked
package io.github.diskclique.formats.view;

import org.jspecify.annotations.NullMarked;
