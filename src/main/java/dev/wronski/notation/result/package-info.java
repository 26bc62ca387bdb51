/**
 * Reads the results of the first weeks' exercises: a formula at the end of its working, an
 * interval, the description of an equation, and the values of a family's constants.
 */
@Internal
@NullMarked
package dev.wronski.notation.result;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
