/**
 * Methods for linear equations of any order. Most only find a basis, and variation of parameters
 * does the rest.
 *
 * <p>{@code Roots} finds every root of a polynomial, with its multiplicity and in real terms, or
 * gives up. That is what a basis needs, and {@code algebra.Isolation} cannot serve, since it gives
 * only candidates, for an equation of any form. {@code CharacteristicEquation} explains the result
 * of the first, and {@code Trial} calls the second. {@code Pole} solves its own quadratics, because
 * Kovacic's algorithm takes the roots singly, real or not, and must assume nothing about signs.
 */
@NullMarked
package dev.wronski.solve.linear;

import org.jspecify.annotations.NullMarked;
