/**
 * Reads an answer that is itself a problem, such as "Q' + 0.02Q = 1.2, and Q = 10 when t = 0".
 * {@link dev.wronski.notation.model.TypedModel} is the way in.
 */
@Internal
@NullMarked
package dev.wronski.notation.model;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
