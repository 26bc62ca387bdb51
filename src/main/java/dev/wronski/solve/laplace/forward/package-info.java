/** The Laplace transform of a function, by the rules of a first course and with their steps. */
@Internal
@NullMarked
package dev.wronski.solve.laplace.forward;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
