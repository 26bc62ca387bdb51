/**
 * Compares an answer with an expected number, formula or choice, and decides whether its decimals
 * are the right numbers rounded.
 */
@Internal
@NullMarked
package dev.wronski.verify.amount;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
