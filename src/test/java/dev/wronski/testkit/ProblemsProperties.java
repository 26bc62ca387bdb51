package dev.wronski.testkit;

import static dev.wronski.testkit.OdeAssertions.assertThatBasis;
import static dev.wronski.testkit.OdeAssertions.assertThatCoefficients;
import static dev.wronski.testkit.OdeAssertions.assertThatFormula;
import static dev.wronski.testkit.OdeAssertions.assertThatKernel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.green.GreenResult;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;

@Label("The test kit's problems")
class ProblemsProperties {
  @Provide
  Arbitrary<KnownProblem> closedForms() {
    return Arbitraries.oneOf(
        Problems.homogeneous(4),
        Problems.forced(3),
        Problems.initialValue(3),
        Problems.firstOrderLinear(),
        Problems.exact());
  }

  @Provide
  Arbitrary<KnownSeries> series() {
    return Problems.powerSeries();
  }

  @Provide
  Arbitrary<KnownKernel> kernels() {
    return Problems.twoPoint();
  }

  @Property(seed = "81", tries = 200)
  @Label("The answer that a problem was built from is its general solution, and so is the solver's")
  void knownAnswersAndTheSolversAreGeneral(@ForAll("closedForms") KnownProblem known) {
    assertThatFormula(known.answer()).isGeneralSolutionOf(known.problem());
    assertThatFormula(Solving.text(Solving.solved(known.problem()).solutions()))
        .isGeneralSolutionOf(known.problem());
  }

  @Property(seed = "82", tries = 60)
  @Label("The series method gives back the polynomial that a problem was built from")
  void theSeriesMethodRecoversThePolynomial(@ForAll("series") KnownSeries known) {
    assertThatCoefficients(known.solution()).isSeriesSolutionOf(known.problem(), 8);
    SeriesOutcome.Found found = (SeriesOutcome.Found) new Wronski().series(known.problem(), 9);
    Expr sum =
        Expr.sum(
            found.solution().orElseThrow().stream()
                .map(series -> series.expression().canonical())
                .toList());
    assertThat(sum).isEqualTo(new Polynomial(List.copyOf(known.solution())).at(Symbol.of("x")));
  }

  @Property(seed = "83", tries = 30)
  @Label(
      "The textbook's kernel for y'' = k²y is a Green's function, and so is the one that is"
          + " constructed")
  void kernelsAreGreensFunctions(@ForAll("kernels") KnownKernel known) {
    assertThatKernel(known.below(), known.above()).isGreensFunctionOf(known.problem());
    GreenResult.Formulas g =
        (GreenResult.Formulas) new Wronski().green(new Wronski().read(known.problem()).problem());
    assertThatKernel(Notation.PLAIN.print(g.below()), Notation.PLAIN.print(g.above()))
        .isGreensFunctionOf(known.problem());
  }

  @Example
  void aFailureShrinksToASmallEquation() {
    assertThat(smallest(Problems.homogeneous(4), known -> known.answer().contains("sin")).problem())
        .isEqualTo("y'' + y = 0");
    assertThat(smallest(Problems.forced(4), known -> true).problem()).isEqualTo("y' = 0");
    assertThat(
            smallest(Problems.powerSeries(), known -> known.coefficient(2).signum() > 0).problem())
        .isEqualTo("y'' = 2, y(0) = 0, y'(0) = 0");
  }

  /** Takes the first smaller value that still fails, again and again. */
  private static <T> T smallest(Arbitrary<T> problems, Predicate<T> fails) {
    Shrinkable<T> current =
        problems.generator(1000).stream(new Random(5))
            .filter(drawn -> fails.test(drawn.value()))
            .skip(3)
            .findFirst()
            .orElseThrow();
    while (true) {
      Shrinkable<T> before = current;
      Optional<Shrinkable<T>> smaller =
          before
              .shrink()
              .filter(next -> next.compareTo(before) < 0 && fails.test(next.value()))
              .findFirst();
      if (smaller.isEmpty()) {
        return before.value();
      }
      current = smaller.get();
    }
  }

  @Provide
  Arbitrary<KnownSystem> systems() {
    return Problems.linearSystem(5);
  }

  @Property(seed = "84", tries = 15)
  @Label(
      "Each member of the basis that a system was built from satisfies X' = AX, and they are"
          + " independent")
  void theBasisOfASystemIsFundamental(@ForAll("systems") KnownSystem known) {
    Symbol t = Symbol.of("t");
    int n = known.matrix().size();
    for (List<Expr> member : known.basis()) {
      for (int i = 0; i < n; i++) {
        List<Rational> row = known.matrix().get(i);
        Expr right =
            Expr.sum(IntStream.range(0, n).mapToObj(j -> row.get(j).times(member.get(j))).toList());
        assertThat(Expansion.of(member.get(i).derivative(t).minus(right))).isEqualTo(Rational.ZERO);
      }
    }
    Matrix<Expr> atZero =
        Matrix.of(
            Arithmetic.expressions(),
            n,
            n,
            (i, j) -> known.basis().get(j).get(i).substitute(t, Rational.ZERO));
    assertThat(atZero.determinant()).isEqualTo(Rational.ONE);
  }

  @Provide
  Arbitrary<KnownProblem> solvedSystems() {
    return Arbitraries.oneOf(Problems.forcedSystem(3), Problems.initialValueSystem(3));
  }

  @Property(seed = "85", tries = 12)
  @Label("The answer that a forced system was built from is its general solution")
  void knownAnswersOfSystemsAreGeneral(@ForAll("solvedSystems") KnownProblem known) {
    assertThatFormula(known.answer()).isGeneralSolutionOf(known.problem());
  }

  @Example
  void aFailureShrinksToASmallSystem() {
    KnownSystem smallest = smallest(Problems.linearSystem(4), known -> true);
    assertThat(smallest.matrix()).hasSize(2);
    assertThatBasis(smallest.basis()).isGeneralSolutionOf(smallest.problem());
  }
}
