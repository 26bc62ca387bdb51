/**
 * What every part of the verifier shares: the curves that an answer describes, the seeded points at
 * which they are tested, and what one evaluation in balls says about a quantity that should be
 * zero.
 */
@Internal
@NullMarked
package dev.wronski.verify.sampling;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
