/**
 * Whether a solution is the general one: how many constants the conditions leave free, and how many
 * of an answer's constants act independently.
 */
@Internal
@NullMarked
package dev.wronski.verify.generality;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
