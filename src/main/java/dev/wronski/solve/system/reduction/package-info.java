/**
 * Methods that lead a system to simpler problems: its closed blocks, a new variable, polar
 * coordinates, or the equation of its trajectories. They serve for variable coefficients and for
 * nonlinear systems.
 */
@Internal
@NullMarked
package dev.wronski.solve.system.reduction;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
