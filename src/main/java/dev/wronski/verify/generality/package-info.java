/**
 * Whether a solution is the general one: how many constants the conditions leave free, how many of
 * an answer's constants act independently, and whether its members lack a range or a family.
 */
@Internal
@NullMarked
package dev.wronski.verify.generality;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
