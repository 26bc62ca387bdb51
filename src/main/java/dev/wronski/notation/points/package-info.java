/**
 * Reads a list of points with their labels, such as "(0, 0) saddle; (1, 0) is a stable spiral".
 * {@link dev.wronski.notation.points.PointList} is the way in.
 *
 * <p>{@code PointText} takes out the labels and the tuples, the usual reader of statements cuts
 * what is left, {@code Mentions} makes points of those, and {@code Labelling} gives each label to a
 * point.
 */
@Internal
@NullMarked
package dev.wronski.notation.points;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
