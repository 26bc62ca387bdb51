/** The command line: read, call, print. */
@NullMarked
package dev.wronski.cli;

import org.jspecify.annotations.NullMarked;
