/**
 * Series solutions: Frobenius's method for linear equations of any order, and Taylor's for initial
 * value problems of any kind.
 */
@NullMarked
package dev.wronski.solve.series;

import org.jspecify.annotations.NullMarked;
