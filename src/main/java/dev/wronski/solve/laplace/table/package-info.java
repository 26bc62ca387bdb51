/**
 * What the transform and its inverse share: the sheet that they write on, the table of special
 * pairs, and the behaviour of a function near a point.
 */
@Internal
@NullMarked
package dev.wronski.solve.laplace.table;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
