/**
 * Green's functions of linear two-point boundary value problems: in closed form, as series, and as
 * numbers.
 */
@NullMarked
package dev.wronski.solve.green;

import org.jspecify.annotations.NullMarked;
