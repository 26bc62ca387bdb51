/**
 * Compares an answer with a verified quantity of a linear problem: a particular solution, a basis,
 * a characteristic polynomial, a trial space, a recurrence, a spectrum, or the equation of given
 * solutions.
 */
@Internal
@NullMarked
package dev.wronski.verify.linear;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
