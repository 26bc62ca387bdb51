package dev.wronski.solve;

import dev.wronski.algebra.LimitExceededException;

/** What came of one method on one equation. */
sealed interface Attempt {
  /** A result, not yet verified, with the sheet that holds its steps and assumptions. */
  record Solved(GeneralSolution solution, Worksheet sheet) implements Attempt {}

  /** The equation is not of the method's kind. */
  record NotApplicable() implements Attempt {}

  /** The method got stuck. */
  record GaveUp(String why) implements Attempt {}

  static Attempt of(Method method, Ode ode, Worksheet sheet) {
    try {
      return method
          .plan(ode)
          .<Attempt>map(plan -> new Solved(plan.carryOut(sheet), sheet))
          .orElseGet(NotApplicable::new);
    } catch (DeadEndException | LimitExceededException | ArithmeticException stuck) {
      return new GaveUp(String.valueOf(stuck.getMessage()));
    }
  }
}
