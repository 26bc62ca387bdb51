/**
 * Exact linear algebra. A {@link dev.wronski.algebra.matrix.Matrix} holds entries of any kind, and
 * an {@link dev.wronski.algebra.matrix.Arithmetic} computes with them, so the one elimination in
 * {@link dev.wronski.algebra.matrix.Echelon} serves fractions, expressions and the coefficients of
 * series alike. Balls have their own elimination in {@code numeric}, because a ball that contains
 * zero is not known to be zero.
 */
@Internal
@NullMarked
package dev.wronski.algebra.matrix;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
