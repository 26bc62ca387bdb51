/**
 * Reads amounts as people give them: units, rounded decimals, one choice of several, and the
 * quantity that a sheet expects.
 */
@Internal
@NullMarked
package dev.wronski.notation.amount;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
