/** Methods for linear equations of any order. */
@NullMarked
package dev.wronski.solve.linear;

import org.jspecify.annotations.NullMarked;
