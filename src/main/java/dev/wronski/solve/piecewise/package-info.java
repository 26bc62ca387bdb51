/** Problems with steps, impulses or corners, solved one piece after another. */
@Internal
@NullMarked
package dev.wronski.solve.piecewise;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
