/**
 * Rigorous numerics: ball arithmetic, Taylor-mode evaluation of expressions, and special functions.
 * Everything here keeps the contract stated in {@link dev.wronski.numeric.Ball}.
 */
@NullMarked
package dev.wronski.numeric;

import org.jspecify.annotations.NullMarked;
