/**
 * Methods that lower the order of an equation, linear or not. Each finds a relation of lower order,
 * and {@code Lowered} carries on from it, for every sign of its constant.
 */
@NullMarked
package dev.wronski.solve.reduction;

import org.jspecify.annotations.NullMarked;
