/** The local map: its page, and the routes that the page calls. */
@NullMarked
package io.github.diskclique.web;

import org.jspecify.annotations.NullMarked;
