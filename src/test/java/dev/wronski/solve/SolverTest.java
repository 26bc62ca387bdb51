package dev.wronski.solve;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.fixtures.Examples.formula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          (1+x)y' - y - 1 = 0            ¦ separable ¦ C1 (x + 1) - 1           ¦ ``
          x y' + y = y^2 ln x            ¦ bernoulli ¦ 1/(1 + ln x + C1 x)      ¦ y = 0
          y' - 2y/x = -x^2 y^2           ¦ bernoulli ¦ 5x^2/(x^5 + C1)          ¦ y = 0
          y' + y = 3e^(-2x) y^2          ¦ bernoulli ¦ e^(-x)/(e^(-3x) + C1)    ¦ y = 0
          x y' - y = 2x^3                ¦ linear    ¦ x^3 + C1 x               ¦ ``
          y' + y tan x = 1/cos x         ¦ linear    ¦ sin x + C1 cos x         ¦ ``
          x y' + (x+1)y = 3x^2 e^(-x)    ¦ linear    ¦ (x^3 + C1) e^(-x)/x      ¦ ``
          SPACE = Q[x,y]; \\solveDE((1+x)\\d(y,x) - y - 1 = 0); ¦ separable ¦ C1 (x + 1) - 1 ¦ ``
          """)
  void publishedExamplesAreProved(
      String problem, String method, String expected, String singular, TestReporter report) {
    Outcome.Solved solved = Solving.solved(problem);
    report.publishEntry(
        Map.of(
            "package",
            "solve.first",
            "example",
            problem.startsWith("SPACE") ? problem : formula(problem),
            "expected",
            formula("y = " + expected) + (singular.isEmpty() ? "" : " and " + formula(singular)),
            "computed",
            Stream.concat(solved.solutions().stream(), solved.singular().stream())
                .map(solution -> formula(Notation.TEXT.print(solution)))
                .collect(Collectors.joining(" and ")),
            "evidence",
            solved.evidence().word()));
    Solving.assertSolutionIs(solved, Formulas.read(expected));
    assertThat(Solving.text(solved.singular())).isEqualTo(singular);
    assertThat(solved.method()).isEqualTo(method);
    assertThat(solved.evidence()).isEqualTo(Evidence.PROVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
              y' = y(1 - y)                   ¦ y = 1/(1 + C1 e^(-x))          ¦ y = 0
              (x^2 + 1)y' = y^2 + 1           ¦ y = (x + C1)/(1 - C1 x)     ¦ y = -1/x
              y' = x sqrt(1 - y^2)            ¦ y = sin(x^2/2 + C1)         ¦ y = 1, y = -1
              (x - y)y' = x + y               ¦ 2 arctan(y/x) - ln(x^2 + y^2) = C1 ¦ ``
              y = x y' + y'^2                 ¦ y = C1 x + C1^2             ¦ y = -x^2/4
              y'^2 + y^2 = 1                  ¦ y = sin(x + C1)             ¦ y = 1, y = -1
          y' = sqrt(y - x) + 1            ¦ y = x + (x + C1)^2/4        ¦ y = x
          y' = sin y                      ¦ y = 2 arctan(C1 e^x)        ¦ y = π
          y' = y^3 - y                    ¦ y^2 = 1/(C1 e^(2x) + 1) ¦ y = 0
          (1 - x^2)y' + x y = 0           ¦ y = C1 sqrt(1 - x^2)        ¦ ``
          y y'' = 2y'^2                   ¦ y = 1/(C2 - C1 x)           ¦ y = 0
          (y' - 1)(y'' + y) = 0           ¦ y = C1 cos(x) + C2 sin(x)   ¦ y = x + C1
          y'^2 = 4y                       ¦ y = (x + C1)^2              ¦ y = 0
              y y'' = y'^2                    ¦ y = C2 e^(C1 x)             ¦ ``
              (x - 1)y'' - x y' + y = 0       ¦ y = C1 x + C2 e^x           ¦ ``
              y'' - x y = x                   ¦ y = C1 Ai(x) + C2 Bi(x) - 1 ¦ ``
              x^2 y'' + x y' + (x^2 - n^2)y = 0 ¦ y = C1 J_n(x) + C2 Y_n(x) ¦ ``
          """)
  void constantsAreAbsorbedAndLostSolutionsListed(String problem, String general, String singular) {
    Outcome.Solved solved = Solving.solved(problem);
    assertThat(Solving.text(solved.solutions())).isEqualTo(general);
    assertThat(Solving.text(solved.singular())).isEqualTo(singular);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
              y' = -x/y, y(3) = -4                         ¦ y = -sqrt(25 - x^2)
              y' = 1/cos(y), y(0) = pi                     ¦ y = π - arcsin(x)
              y' = sin y, y(0) = pi                        ¦ y = π
          x y'' + y = 0, y(0) = 0, y'(0) = 1           ¦ y = sqrt(x) J_1(2 sqrt(x))
          x y' + y = sin x, y(0) = 0                   ¦ y = 1/x - cos(x)/x
          (x y')' = m^2 y/x, y(0) bounded, y(1) = 1    ¦ y = x^m
          y' = y^2, y(0) = 0                           ¦ y = 0
              y' = sqrt(y), y(0) = 0                       ¦ y = x^2/4, y = 0
              x y' = 1, y(-1) = 0                          ¦ y = ln(-x)
              y' = x^2/(1 + y^4), y(0) = 1                 ¦ 3y^5 + 15y = 5x^3 + 18
              y'' = 2y y', y(0) = 0, y'(0) = 1             ¦ y = tan(x)
              y'' = y'^2, y(0) = 0, y'(0) = 0              ¦ y = 0
              x y'' + 2y' + x y = 0, y(0) = 1, y'(0) = 0   ¦ y = sin(x)/x
              x y'' + y' + x y = 0, y(0) = 1               ¦ y = J_0(x)
          """)
  void conditionsPickTheBranch(String problem, String solutions) {
    assertThat(Solving.text(Solving.solved(problem).solutions())).isEqualTo(solutions);
  }

  @Test
  void aConstantThatOccursOnlySquaredGivesWayToItsSquare() {
    assertThat(Solving.text(Solving.solved("y'^3 - 4x y y' + 8y^2 = 0").solutions()))
        .contains("y = C1 (C1 - x)^2");
  }

  @Test
  void bothSignsOfAnInnerConstantAreFollowed() {
    assertThat(Solving.text(Solving.solved("y'' + x y'^2 = 0").solutions()))
        .contains("arctan", "ln|");
  }

  @Test
  void noSolutionIsNotClaimedAcrossASingularPoint() {
    // x^2 on the left of 0 and 2x^2 on the right join smoothly.
    assertThat(Solving.outcome("x y' = 2y, y(-1) = 1, y(1) = 2"))
        .isInstanceOf(Outcome.Unsolved.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = (a - y)(b - y)                ¦ This assumes a - b ≠ 0.
          y' = y^2 + a                       ¦ This assumes a > 0.
          y'' + a y = 0, y(0) = 1, y'(0) = 0 ¦ If a < 0, then y = cosh(sqrt(-a) x).
          y'' + C1 y = 0                     ¦ If C1 = 0, then y = C2 + C3 x.
          y' = -sqrt(y), y(0) = 4            ¦ It holds where x ≤ 4
          2x y' = y                          ¦ This form is for x > 0.
          y' = y^n                           ¦ y = 0 is a solution if n > 0.
          """)
  void saysWhatItAssumesAndWhereItHolds(String problem, String remark) {
    assertThat(Notation.TEXT.print(Sentence.join(Solving.solved(problem).remarks())))
        .contains(remark);
  }

  @Test
  void aBoundarySolutionMayNotPassThroughAPole() {
    assertThat(Solving.outcome("y' = y^2, y(0) = 1, y(2) = -1"))
        .isInstanceOf(Outcome.Unsolved.class);
    assertThat(Solving.solved("y'' = 1 + y'^2, y(0) = 0, y(1) = 0").solutions())
        .singleElement()
        .matches(
            solution ->
                Formulas.agree(
                    Formulas.value(solution.right(), HALF).orElseThrow(),
                    Formulas.value(Formulas.read("ln(cos(1/2))"), HALF).orElseThrow()));
  }

  @Test
  void listsTheOtherMethodsThatApply() {
    assertThat(Solving.solved("y' = x y").otherMethods())
        .contains("linear")
        .doesNotContain("separable", "clairaut");
  }

  @Test
  @Tag("slow")
  void anUnevaluatedIntegralIsShownAsOne() {
    assertThat(Solving.outcome("y' = x^x"))
        .isInstanceOfSatisfying(
            Outcome.Unsolved.class,
            unsolved ->
                assertThat(Solving.text(unsolved.withIntegrals())).isEqualTo("y = ∫ x^x dx + C1"));
  }

  @Test
  void aWrongResultIsNeverShown() {
    Method careless =
        new Method() {
          @Override
          public String name() {
            return "careless";
          }

          @Override
          public Optional<Plan> recognise(Ode ode) {
            return Optional.of(
                sheet ->
                    GeneralSolution.of(
                        new Equation(ode.y(), EXP.of(ode.x()).plus(sheet.constant()))));
          }
        };
    Outcome outcome =
        new Solver(List.of(careless))
            .solve(ProblemReader.read("y' = y").problem(), Optional.empty());
    assertThat(outcome)
        .isInstanceOfSatisfying(
            Outcome.Unsolved.class,
            unsolved ->
                assertThat(Notation.TEXT.print(unsolved.reason()))
                    .contains("did not pass verification"));
  }

  @Test
  void aKnownSolutionThatIsWrongIsNamed() {
    Wronski wronski = new Wronski();
    assertThat(wronski.solveFrom(wronski.read("x y'' = y'"), List.of("x")))
        .isInstanceOfSatisfying(
            Outcome.Unsolved.class,
            unsolved ->
                assertThat(Notation.TEXT.print(unsolved.reason())).contains("x does not solve"));
  }
}
