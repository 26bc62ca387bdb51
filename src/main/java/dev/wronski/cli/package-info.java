/**
 * The command line: read, call, print. {@code Commands} lists the commands, which are in {@code
 * mathematics} and {@code sheet}. They extend a class of {@code command}, read a {@code request}
 * and give a {@code reply}.
 */
@NullMarked
package dev.wronski.cli;

import org.jspecify.annotations.NullMarked;
