/**
 * The machinery behind {@link dev.wronski.algebra.NormalForm} and {@link
 * dev.wronski.algebra.Simplifier}. Start from {@link dev.wronski.algebra.normal.KernelForm}. {@code
 * Kernels} turns an expression into a fraction of polynomials in its kernels, such as x, e^x and
 * sin x, and a {@code KernelTable} computes with those fractions.
 *
 * <p>{@code Terms} is not one of Rings' polynomials, because its exponents are fractions of either
 * sign, its indeterminates grow in number during a computation, and its work is counted. It is
 * handed to Rings for division and factoring.
 */
@Internal
@NullMarked
package dev.wronski.algebra.normal;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
