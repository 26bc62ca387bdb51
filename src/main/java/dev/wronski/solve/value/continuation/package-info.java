/**
 * Analytic continuation of the solutions of a linear equation, in ball arithmetic. A {@link
 * dev.wronski.solve.value.continuation.Continuation} walks a {@code Path} in steps, writes the
 * {@code Operator} on each as a {@code StepEquation}, and sums its series. A {@code SingularEnd}
 * takes the first step away from a regular singular point.
 *
 * <p>{@code solve.series} does the same mathematics to show a few exact terms, and its classes
 * cannot serve here. It simplifies as a textbook does, whereas an enclosure may rest only on what
 * is proved: {@code Operator} clears denominators without simplifying, and {@code BoundedExponents}
 * refuses an indicial equation that it cannot prove. A {@code StepEquation} holds balls, and bounds
 * the tail of a series.
 *
 * <p>{@code PowerSeriesSum} is the case of {@code FrobeniusSum} without exponents and logarithms.
 * It stands apart because nearly all the time is spent in it: it keeps only the last terms, and
 * takes many at once by {@code BinarySplitting}.
 */
@Internal
@NullMarked
package dev.wronski.solve.value.continuation;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
