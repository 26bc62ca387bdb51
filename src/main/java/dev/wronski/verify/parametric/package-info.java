/** Answers that give both the variable and the unknown in terms of a parameter. */
@Internal
@NullMarked
package dev.wronski.verify.parametric;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
