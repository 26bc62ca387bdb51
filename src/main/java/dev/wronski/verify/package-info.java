/**
 * Decides whether something solves a problem, whether it is the general solution, and if not, why
 * not. It knows no solver and no model answer: it substitutes.
 *
 * <p>{@link dev.wronski.verify.Verifier} takes a problem in any number of unknowns, and an answer
 * in any number of pieces. It tests these in turn, and stops at the first that does not hold:
 *
 * <ol>
 *   <li>{@code residual}: every equation, on every piece;
 *   <li>{@code junctions}: no jump in the state, inside a piece or between two, and the conditions;
 *   <li>{@code generality}: the rank of the Jacobian of the whole state in the constants.
 * </ol>
 *
 * <p>They take their points from {@code sampling}. Truncated series are graded in {@code series},
 * and formulas are compared with one another in {@code identity}.
 */
@NullMarked
package dev.wronski.verify;

import org.jspecify.annotations.NullMarked;
