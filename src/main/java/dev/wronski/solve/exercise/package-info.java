/**
 * The quantities and worked steps of the first weeks' exercises: a model, a classification, an
 * integrating factor, an interval of existence, and a given solution with its constants.
 */
@Internal
@NullMarked
package dev.wronski.solve.exercise;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
