/**
 * What an answer with an integral must meet besides the equation: it may not restate the problem,
 * nor leave the exercise undone.
 */
@Internal
@NullMarked
package dev.wronski.verify.quadrature;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
