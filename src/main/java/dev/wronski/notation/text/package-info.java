/**
 * From typed characters to tokens: one spelling for each mark, the names in a run of letters, and
 * the places where a text can be read in two ways.
 */
@Internal
@NullMarked
package dev.wronski.notation.text;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
