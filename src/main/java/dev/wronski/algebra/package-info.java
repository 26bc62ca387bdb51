/**
 * Immutable expressions and exact algebra on them: canonical construction, derivatives, the normal
 * form that proves identities, polynomials and simplification.
 *
 * <p>The types here are what a user of the library sees, and the packages below hold their
 * machinery.
 *
 * <p>{@link dev.wronski.algebra.Polynomial} is the one polynomial in one indeterminate. Its
 * coefficients are any expressions, such as k or √2, so it is not one of Rings' polynomials, though
 * Rings factors it. A {@link dev.wronski.algebra.RationalFunction} is a pair of them, and a {@link
 * dev.wronski.algebra.QuasiPolynomial} has one as the amplitude of each wave.
 *
 * <p>Roots are found in four ways, because four kinds of answer are wanted. {@code
 * solve.linear.Roots} writes them in real terms, with {@link dev.wronski.algebra.Cubic} for degree
 * 3. The exponents of a series are complex and stay numbered roots from degree 3, so that
 * arithmetic on them is short. The roots in a transseries have coefficients that are algebraic
 * numbers themselves. {@code numeric.PolynomialRoots} gives enclosures, and defines the numbering
 * that {@code Polynomial.numberedRoots} refers to.
 */
@NullMarked
package dev.wronski.algebra;

import org.jspecify.annotations.NullMarked;
