/**
 * Green's functions of linear two-point boundary value problems: in closed form, as series, and as
 * numbers.
 *
 * <p>The conditions are solved by the exact matrix for formulas, and by the elimination on balls
 * for numbers. Only Wronskians are expanded by cofactors, because an elimination would divide by
 * functions that may vanish, and truncated series must stay polynomials.
 */
@NullMarked
package dev.wronski.solve.green;

import org.jspecify.annotations.NullMarked;
