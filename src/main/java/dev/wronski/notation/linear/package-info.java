/**
 * Reads the answers that the theory of linear equations asks for: a basis, a characteristic
 * equation, a trial form, a recurrence, eigenfunctions. Each reader picks its claim out of the
 * labels, words and working around it.
 */
@Internal
@NullMarked
package dev.wronski.notation.linear;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
