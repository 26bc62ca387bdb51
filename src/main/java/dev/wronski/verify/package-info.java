/**
 * Decides whether something solves a problem, whether it is the general solution, and if not, why
 * not. It knows no solver and no model answer: it substitutes.
 */
@NullMarked
package dev.wronski.verify;

import org.jspecify.annotations.NullMarked;
