/**
 * Text in, text out. {@link dev.wronski.notation.ProblemReader} and {@link
 * dev.wronski.notation.AnswerReader} read mathematics as people type it, and {@link
 * dev.wronski.notation.Notation} prints it so that they read it back.
 */
@NullMarked
package dev.wronski.notation;

import org.jspecify.annotations.NullMarked;
