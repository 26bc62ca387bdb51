/**
 * Runs the tests on an answer, one smooth piece at a time. A problem or an answer with steps,
 * impulses or corners is first cut at all its junctions, and endless junctions are covered by
 * induction.
 */
@Internal
@NullMarked
package dev.wronski.verify.pieces;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
