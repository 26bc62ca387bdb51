/**
 * Solutions and zero curves in floating point, as exactly as a picture needs them. The work is
 * counted, so a picture is the same on every machine. No verdict rests on anything here.
 */
@Internal
@NullMarked
package dev.wronski.picture.flow;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
