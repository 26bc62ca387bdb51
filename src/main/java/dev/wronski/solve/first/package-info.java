/** Methods for equations of the first order. */
@NullMarked
package dev.wronski.solve.first;

import org.jspecify.annotations.NullMarked;
