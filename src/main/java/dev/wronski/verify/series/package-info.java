/**
 * Series, judged in two ways. {@link dev.wronski.verify.series.SeriesGrader} substitutes a typed
 * series, so it needs no solver and can name the right coefficient. {@link
 * dev.wronski.verify.series.SeriesKey} compares one with a solver's verified series, because an
 * exercise must also know which terms were asked for and which took work, and because an asymptotic
 * series at an irregular point has no finite residual test.
 */
@Internal
@NullMarked
package dev.wronski.verify.series;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
