/**
 * Series solutions: Frobenius's method for linear equations of any order, and Taylor's for initial
 * value problems of any kind.
 *
 * <p>{@code Exponents} factors an indicial polynomial as {@code solve.linear.Roots} does, but wants
 * complex roots in a form that is quick to compute with, and asks {@code Roots} only for radicals.
 * {@code FactoredFractions} stands beside {@code Rational} because a long recurrence would
 * otherwise spend most of its time on greatest common divisors.
 */
@NullMarked
package dev.wronski.solve.series;

import org.jspecify.annotations.NullMarked;
