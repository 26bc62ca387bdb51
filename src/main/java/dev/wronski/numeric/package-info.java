/**
 * Rigorous numerics: ball arithmetic, Taylor-mode evaluation of expressions, and special functions.
 * Everything here keeps the contract stated in {@link dev.wronski.numeric.Ball}, except {@code
 * Estimate} and {@code Zeros}, which work in doubles and only suggest where to look.
 *
 * <p>There are two kinds of series, because they are asked for in opposite ways. A {@code Series}
 * is complex and has a few terms, all computed at once by an {@code Evaluation}; the verifier takes
 * these at many points. A {@code TaylorSeries} is real and has hundreds, each computed when it is
 * first needed by a {@code TaylorExpansion}, so that it can be defined by a differential equation
 * in terms of itself. It takes the values of all functions from an {@code Evaluation}.
 *
 * <p>The two root finders do different jobs too. {@code PolynomialRoots} proves enclosures of all
 * complex roots of a polynomial, from the guesses of {@code AberthIteration}. {@code Zeros} looks
 * for the real sign changes of any function, and proves nothing.
 */
@NullMarked
package dev.wronski.numeric;

import org.jspecify.annotations.NullMarked;
