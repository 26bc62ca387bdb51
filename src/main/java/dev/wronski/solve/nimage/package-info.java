/**
 * The n-image method: a basis of a linear equation by successive integrals, in exact arithmetic.
 */
@NullMarked
package dev.wronski.solve.nimage;

import org.jspecify.annotations.NullMarked;
