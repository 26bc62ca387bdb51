/** Grades an answer that is typed as a truncated series, term by term. */
@Internal
@NullMarked
package dev.wronski.verify.series;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
