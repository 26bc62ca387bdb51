/**
 * Tries the methods in order until one gives a verified result, and then solves the cases that the
 * result's assumptions leave out.
 */
@Internal
@NullMarked
package dev.wronski.solve.search;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
