/**
 * Builds canonical expressions, for the arithmetic methods of {@link dev.wronski.algebra.Expr}.
 * Sums and products are flattened and sorted, like terms are collected, and plain values such as
 * sin(π/6) and √8 are worked out. Nothing is multiplied out or factored here.
 */
@Internal
@NullMarked
package dev.wronski.algebra.canonical;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
