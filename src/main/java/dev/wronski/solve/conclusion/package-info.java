/**
 * Takes what a method found to an outcome. Every result passes through here, so this is the one
 * place that has it verified, looks for the solutions that it lost, and says where it holds.
 */
@Internal
@NullMarked
package dev.wronski.solve.conclusion;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
