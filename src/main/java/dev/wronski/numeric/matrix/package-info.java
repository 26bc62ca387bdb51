/**
 * Linear algebra on balls. The matrices are those of {@code algebra.matrix}, with an arithmetic at
 * one precision. They are eliminated by {@link dev.wronski.numeric.matrix.BallEchelon} and not by
 * the exact elimination, because a ball that contains zero is neither a pivot nor known to be zero.
 */
@Internal
@NullMarked
package dev.wronski.numeric.matrix;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
