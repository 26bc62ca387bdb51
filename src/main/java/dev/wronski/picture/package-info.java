/**
 * Pictures of results: which curves to show, on what interval, and at which points. The package
 * {@code plot} draws them, and {@code Graphs} is the front that users call.
 */
@Internal
@NullMarked
package dev.wronski.picture;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
