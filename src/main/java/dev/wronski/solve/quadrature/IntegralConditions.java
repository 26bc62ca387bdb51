package dev.wronski.solve.quadrature;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conditions.Demands;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Applies a problem's conditions to families whose integrals start at the conditions' point. */
record IntegralConditions(Problem problem) {
  /** What the conditions of a linear problem demand, if its constants cannot always meet them. */
  Sentence solvability(Equation family) {
    List<Equation> demands =
        problem.conditions().stream()
            .map(
                condition ->
                    new Equation(
                        Simplifier.exactly(new Demands(problem).of(condition, family)), ZERO))
            .toList();
    return Sentence.of(
        "In {}, the conditions demand {}. There is a solution only if these agree.",
        family,
        demands);
  }

  /** The members of nonlinear families whose constants the conditions give. */
  Map<Equation, Finding.Holds> members(
      List<Equation> families, List<Symbol> constants, Worksheet sheet) {
    Map<Equation, Finding.Holds> members = new LinkedHashMap<>();
    for (Equation family : families) {
      List<Expr> demands =
          Tried.ifDefined(
                  () ->
                      problem.conditions().stream()
                          .map(one -> new Demands(problem).of(one, family))
                          .toList())
              .orElseThrow(
                  () -> new DeadEndException("it has no value where a condition is given"));
      for (Map<Symbol, Expr> values : Demands.solve(demands, constants, false)) {
        Map<Equation, Finding.Holds> member =
            Tried.ifDefined(() -> Equations.put(values, family))
                .map(this::verified)
                .orElse(Map.of());
        if (!member.isEmpty()) {
          sheet.explain("The conditions give {}.", Equations.of(values)).show(member.keySet());
        }
        members.putAll(member);
      }
    }
    return members;
  }

  /** The solution with its evidence if the verifier passes it, and else nothing. */
  Map<Equation, Finding.Holds> verified(Equation solution) {
    return new Verifier(problem).solves(solution) instanceof Finding.Holds holds
        ? Map.of(solution, holds)
        : Map.of();
  }
}
