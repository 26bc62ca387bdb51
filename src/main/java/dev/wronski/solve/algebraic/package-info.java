/**
 * First integrals of P dx + Q dy = 0 for polynomials P and Q, built from invariant algebraic
 * curves: the methods of Lagutinsky and Darboux. The searches work modulo primes, and what they
 * find is then checked over the rationals.
 */
@NullMarked
package dev.wronski.solve.algebraic;

import org.jspecify.annotations.NullMarked;
