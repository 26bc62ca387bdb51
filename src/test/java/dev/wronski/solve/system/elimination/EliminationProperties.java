package dev.wronski.solve.system.elimination;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.SolvedSystems.assertComponents;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Outcome;
import dev.wronski.testkit.KnownProblem;
import dev.wronski.testkit.Problems;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

@Label("Properties of elimination")
class EliminationProperties {
  /**
   * Adding to x' = ax and y = bx multiples of each other's derivatives hides that there is one
   * constant.
   */
  @Property(seed = "1", tries = 6)
  @Label(
      "Combining the equations with operators changes neither the solutions nor their number of"
          + " constants")
  void unimodularOperatorsKeepTheSolutions(
      @ForAll @Size(4) List<@IntRange(min = 1, max = 4) Integer> numbers) {
    Symbol t = Symbol.of("t");
    Set<String> unknowns = Set.of("x", "y");
    Symbol x = Symbol.of("x");
    Expr first = x.withPrimes(1).minus(x.times(numbers.get(0)));
    Expr second = Symbol.of("y").minus(x.times(numbers.get(1)));
    first = first.plus(Derivatives.total(second, t, unknowns).times(numbers.get(2)));
    second = second.plus(Derivatives.total(first, t, unknowns).times(numbers.get(3)));
    String problem =
        Solving.problem(Expansion.of(first), ZERO)
            + ", "
            + Solving.problem(Expansion.of(second), ZERO)
            + ", x(0) = 1";
    assertComponents(
        solved(outcome(problem)),
        "x = e^(%d t), y = %2$d e^(%1$d t)".formatted(numbers.get(0), numbers.get(1)));
  }

  @Provide
  Arbitrary<KnownProblem> initialValueProblems() {
    return Problems.initialValueSystem(3);
  }

  @Property(seed = "1", tries = 5)
  @Label(
      "All methods that apply to an initial value problem find the solution that it was built from")
  void allMethodsAgree(@ForAll("initialValueProblems") KnownProblem known) {
    Outcome.Solved usual = solved(outcome(known.problem()));
    assertComponents(usual, known.answer());
    assertThat(usual.otherMethods()).contains("elimination", "laplace");
    for (String method : usual.otherMethods()) {
      assertComponents(solved(outcome(known.problem(), method)), known.answer());
    }
  }
}
