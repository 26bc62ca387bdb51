/** Formulas in n for the n-th derivative, and integrals as their limits at negative n. */
@NullMarked
package dev.wronski.solve.derivative;

import org.jspecify.annotations.NullMarked;
