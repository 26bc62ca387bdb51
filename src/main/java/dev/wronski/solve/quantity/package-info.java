/**
 * What an exercise asks for, picked from the result of a solver, with the steps by which a student
 * would find it.
 */
@Internal
@NullMarked
package dev.wronski.solve.quantity;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
