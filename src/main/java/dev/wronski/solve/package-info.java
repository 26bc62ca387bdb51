/**
 * Runs the methods, fits conditions, and passes every result through the verifier. The methods
 * themselves are in the subpackages, one small class each.
 */
@NullMarked
package dev.wronski.solve;

import org.jspecify.annotations.NullMarked;
