/**
 * From the statements of an answer to the claim that a marker would grade. Only what is known to be
 * harmless is passed over: anything else is tried as another reading, or kept as a leftover.
 */
@Internal
@NullMarked
package dev.wronski.notation.claim;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
