/** The records that the other packages exchange: problems, solutions and derivations. */
@NullMarked
package dev.wronski.problem;

import org.jspecify.annotations.NullMarked;
