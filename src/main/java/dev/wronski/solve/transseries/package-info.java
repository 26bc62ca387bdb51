/**
 * Transseries of polynomial equations at 0 and at infinity, by power geometry.
 *
 * <p>{@code PolynomialEquation} turns a problem into a {@code DifferentialSum}, a polynomial in the
 * unknown and its derivatives whose coefficients are series. {@code AlgebraicRoots} finds the roots
 * of the truncated equations. It is apart from the other root finders because its coefficients hold
 * the roots found earlier, and each new root must be an {@code Algebraic} that knows its own
 * equation.
 */
@NullMarked
package dev.wronski.solve.transseries;

import org.jspecify.annotations.NullMarked;
