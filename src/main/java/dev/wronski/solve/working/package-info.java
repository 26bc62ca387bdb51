/**
 * The working that many methods share: lines as they are written by hand, and how an integral is
 * done. Nothing here decides a result.
 */
@Internal
@NullMarked
package dev.wronski.solve.working;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
