/**
 * Takes a verified solution to the form that a book prints. {@code Tidying} applies the rules, one
 * class each, and has the result verified. {@code ShownSolution} adds what only people see: names
 * for long quantities, and decimals.
 */
@Internal
@NullMarked
package dev.wronski.solve.tidy;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
