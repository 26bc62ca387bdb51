/**
 * The one-step methods of a first course. {@code RungeKutta} applies the Butcher tableau of a
 * {@code OneStepMethod} along a {@code Grid}, in exact numbers while they are short and else in
 * balls, so each digit that is shown is the method's own. {@code Tabulator} puts the rows beside
 * the true solution, which comes from {@code solve.value}.
 */
@Internal
@NullMarked
package dev.wronski.solve.stepping;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
