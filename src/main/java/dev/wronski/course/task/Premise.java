package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ReadSystem;
import java.util.List;

/** What an answer claims, in the form in which a later part of its exercise can build on it. */
sealed interface Premise {
  /** The problem as the student has set it up, in the letters of the exercise. */
  record Model(ReadSystem problem) implements Premise {}

  /** A formula for each unknown, in their order. It may hold constants. */
  record Solved(List<Expr> formulas) implements Premise {}

  /** A fundamental set of the homogeneous part. */
  record Basis(List<Expr> functions) implements Premise {}

  /** The side of the characteristic or indicial equation that is to vanish. */
  record Characteristic(Expr polynomial, Symbol letter) implements Premise {}

  /** The Laplace transform of the solution, as a formula in the letter. */
  record Transform(Expr image, Symbol letter) implements Premise {}

  /** An integrating factor. */
  record Factor(Expr factor) implements Premise {}
}
