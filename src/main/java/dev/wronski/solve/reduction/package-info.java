/** Methods that lower the order of an equation, linear or not. */
@NullMarked
package dev.wronski.solve.reduction;

import org.jspecify.annotations.NullMarked;
