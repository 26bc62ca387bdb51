/**
 * Exact series of expressions about a point. Coefficients are computed on demand, in whichever
 * {@link dev.wronski.algebra.series.Scalars} the caller picks. Start from {@link
 * dev.wronski.algebra.series.Laurent}.
 */
@NullMarked
package dev.wronski.algebra.series;

import org.jspecify.annotations.NullMarked;
