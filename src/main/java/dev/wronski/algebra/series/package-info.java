/**
 * Exact series of expressions about a point. Coefficients are computed on demand, in whichever
 * {@link dev.wronski.algebra.series.Scalars} the caller picks. Start from {@link
 * dev.wronski.algebra.series.Laurent}.
 *
 * <p>Two types do arithmetic on series. A {@link dev.wronski.algebra.series.PowerSeries} has whole
 * powers and no end, and computes a coefficient when it is asked for. A {@link
 * dev.wronski.algebra.series.Puiseux} series has any rational powers, is computed at once, and
 * tracks its remainder, since a Newton polygon must know which terms are final. A {@link
 * dev.wronski.algebra.series.LogSeries} is a sum of power series with factors in front, and {@code
 * Laurent} only holds the first coefficients of one.
 *
 * <p>{@link dev.wronski.algebra.series.ExactScalars} holds every constant, as an expression. {@link
 * dev.wronski.algebra.series.Algebraic} holds only radicals and parameters, but knows the relation
 * of each radical, so it can prove that a number is not zero by inverting it.
 */
@NullMarked
package dev.wronski.algebra.series;

import org.jspecify.annotations.NullMarked;
