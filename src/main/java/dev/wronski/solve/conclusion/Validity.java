package dev.wronski.solve.conclusion;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Ode;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Says where a solution of the equation holds, from the roots, logarithms and arctangents in it.
 */
record Validity(Ode ode) {
  /**
   * Remarks for families that are confined more than the equation is, and for singular solutions
   * that are confined more than the families are.
   */
  List<Sentence> ranges(List<Equation> families, Collection<Equation> singular) {
    List<Sentence> remarks = new ArrayList<>();
    List<Expr> said = positiveParts(families);
    if (!said.isEmpty()) {
      remarks.add(
          Sentence.of(
              "This form is for {}. On another interval, the signs under its roots and logarithms"
                  + " change.",
              said.stream()
                  .map(part -> Formula.of(part, Sentence.Relation.GREATER, ZERO))
                  .toList()));
    }
    Map<List<Expr>, List<Equation>> byParts = new LinkedHashMap<>();
    for (Equation solution : singular) {
      List<Expr> own = positiveParts(List.of(solution));
      if (!said.containsAll(own)) {
        byParts.computeIfAbsent(own, key -> new ArrayList<>()).add(solution);
      }
    }
    List<Sentence> confined = new ArrayList<>();
    byParts.forEach((parts, solutions) -> confined.add(ofSingular(solutions, parts)));
    if (!confined.isEmpty()) {
      remarks.add(Sentence.join(confined));
    }
    return remarks;
  }

  private static Sentence ofSingular(List<Equation> solutions, List<Expr> positive) {
    return Sentence.of(
        solutions.size() == 1
            ? "The singular solution {} is for {}."
            : "The singular solutions {} are for {}.",
        solutions,
        positive.stream().map(part -> new Assumption(part, 1).after(Map.of()).formula()).toList());
  }

  /** The functions of x that must be positive in the solutions; none if the equation has such. */
  private List<Expr> positiveParts(List<Equation> solutions) {
    if (ode.difference().anyMatch(node -> confines(node) && Signs.of(node.parts().get(0)) == 0)) {
      return List.of();
    }
    return solutions.stream()
        .flatMap(solution -> solution.difference().find(this::confines).stream())
        .map(node -> node.parts().get(0).canonical())
        .distinct()
        .filter(
            base ->
                Premises.of(ode.problem()).signOfFactors(base) == 0
                    && !Poles.zeros(base, ode.x()).isEmpty())
        .toList();
  }

  private boolean confines(Expr node) {
    boolean realForBothSigns =
        node.exponent() instanceof Rational power && power.denominator().testBit(0);
    return (node.is(LOG) || !realForBothSigns)
        && node.parts().get(0).symbols().equals(Set.of(ode.x()));
  }

  /**
   * A remark for explicit solutions that jump once in each period. An arctangent jumps by π at each
   * pole of its argument. The antiderivative of 1/(2 + cos x) holds arctan(tan(x/2)/√3), so past x
   * = π it needs another constant, although nothing is singular there.
   */
  Optional<Sentence> jumps(List<Equation> solutions) {
    List<Equation> places =
        solutions.stream()
            .filter(solution -> solution.isExplicitFor(ode.y()))
            .map(
                solution -> Trigonometry.toSineAndCosine(Poles.tangents(solution.right(), ode.x())))
            .flatMap(all -> all.find(Forms::isDivisor).stream())
            .map(Expr::base)
            .filter(divisor -> (divisor.is(SIN) || divisor.is(COS)) && divisor.has(ode.x()))
            .distinct()
            .map(divisor -> new Equation(divisor, ZERO))
            .toList();
    String remark =
        "An arctangent in this form jumps where {}, so it holds only between two such points.";
    return places.isEmpty() ? Optional.empty() : Optional.of(Sentence.of(remark, places));
  }
}
