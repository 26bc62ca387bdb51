/**
 * Compares the results of the first weeks' exercises with the right ones: an integrating factor, an
 * interval, the description of an equation, and the values of a family's constants.
 */
@Internal
@NullMarked
package dev.wronski.verify.exercise;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
