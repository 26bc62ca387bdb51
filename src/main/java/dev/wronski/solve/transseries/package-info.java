/** Transseries of polynomial equations at 0 and at infinity, by power geometry. */
@NullMarked
package dev.wronski.solve.transseries;

import org.jspecify.annotations.NullMarked;
