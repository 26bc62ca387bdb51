/**
 * Methods for equations of the first order. One that changes the unknown says only what the change
 * is; {@code NewUnknown} substitutes, solves the new equation, substitutes back and writes the
 * steps. One that finds an integrating factor hands it to {@code Exact}.
 */
@NullMarked
package dev.wronski.solve.first;

import org.jspecify.annotations.NullMarked;
