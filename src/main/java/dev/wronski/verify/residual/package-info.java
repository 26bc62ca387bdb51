/** Substitutes an answer into an equation, and says what is left if that is not zero. */
@Internal
@NullMarked
package dev.wronski.verify.residual;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
