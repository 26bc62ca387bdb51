/**
 * Functions with steps, corners and impulses. They are cut at their exact junctions into smooth
 * pieces, and put together again as a sum of steps or as cases. Whatever cannot be cut for certain
 * throws a {@code LimitExceededException}, whose message is a clause that says why.
 */
@Internal
@NullMarked
package dev.wronski.problem.piecewise;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
