/**
 * First integrals of P dx + Q dy = 0 for polynomials P and Q, built from invariant algebraic
 * curves: the methods of Lagutinsky and Darboux. The searches work modulo primes, and what they
 * find is then checked over the rationals.
 *
 * <p>{@code Bivariate} wraps Rings' polynomials, which are mutable, and Rings does their arithmetic
 * and factoring. Two eliminations here are not that of {@code algebra.matrix}. {@code Prime} works
 * on arrays of machine words, skips zeros and stops at the first dependent vector, which on the
 * sparse systems of undetermined coefficients is about three times as fast as Rings' echelon form.
 * {@code LagutinskyMatrix} has polynomials as entries, which form no field, so it uses Bareiss's
 * elimination, in which every division is exact.
 */
@NullMarked
package dev.wronski.solve.algebraic;

import org.jspecify.annotations.NullMarked;
