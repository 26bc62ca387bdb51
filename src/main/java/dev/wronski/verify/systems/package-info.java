/**
 * Names the mistake in a wrong answer to a system, as a teacher would: a vector that is no
 * eigenvector, a chain with a term missing, a particular solution that fails. It changes no
 * verdict, and never says what the right answer is.
 */
@Internal
@NullMarked
package dev.wronski.verify.systems;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
