package dev.wronski.verify;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.verify.Given.outcome;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The variable is t. The unknowns are x and y, and p and q stand for x' and y', r for x''. */
@DisplayName("Systems, pieces, assumptions and ranges")
class GeneralProblemTest {
  private static final Symbol T = Symbol.of("t");
  private static final Symbol X = Symbol.of("x");
  private static final Symbol Y = Symbol.of("y");
  private static final Map<Symbol, Expr> DERIVATIVES =
      Map.of(
          Symbol.of("p"),
          X.withPrimes(1),
          Symbol.of("q"),
          Y.withPrimes(1),
          Symbol.of("r"),
          X.withPrimes(2));

  private static Expr formula(String text) {
    return Given.typed(text).substituteAsGiven(DERIVATIVES);
  }

  private static List<String> parts(String text, String separator) {
    return text == null ? List.of() : List.of(text.split(separator, -1));
  }

  private static List<Equation> equations(String text) {
    return parts(text, ", ").stream()
        .map(equation -> parts(equation, " = "))
        .map(sides -> new Equation(formula(sides.get(0)), formula(sides.get(1))))
        .toList();
  }

  /** A condition such as "p 0 1", for x'(0) = 1. */
  private static Condition condition(String text) {
    List<Expr> parts = parts(text, " ").stream().map(GeneralProblemTest::formula).toList();
    Expr value = new Condition.Value((Symbol) parts.get(0), parts.get(1)).expression();
    return new Condition(new Equation(value, parts.get(2)));
  }

  static GeneralProblem problem(String equations, String conditions) {
    List<Equation> all = equations(equations);
    return GeneralProblem.of(
        T,
        List.of(X, Y).subList(0, all.size()),
        all,
        parts(conditions, ", ").stream().map(GeneralProblemTest::condition).toList());
  }

  /** Pieces and junctions in turn, as in "x = 0 ; 1 ; x = t - 1". */
  private static Candidate candidate(String text) {
    List<String> parts = parts(text, " ; ");
    List<Expr> junctions = new ArrayList<>();
    List<List<Equation>> pieces = new ArrayList<>(List.of(equations(parts.get(0))));
    for (int i = 1; i < parts.size(); i += 2) {
      junctions.add(formula(parts.get(i)));
      pieces.add(equations(parts.get(i + 1)));
    }
    return new Candidate(junctions, pieces);
  }

  /** The outcome, followed by any feedback. */
  static String verdict(GeneralProblem problem, String answer) {
    Finding finding = new Verifier(problem).completeCandidates(List.of(candidate(answer)));
    return finding instanceof Finding.Fault fault
        ? outcome(finding) + ": " + text(fault.explanation().given(Set.of()))
        : outcome(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          p = y, q = -x ¦ ¦ x = A cos(t) + B sin(t), y = B cos(t) - A sin(t) ¦ ^proved
          p = y, q = -x ¦ ¦ y = A cos(t + B), 2x = 2A sin(t + B) ¦ ^proved
          p = y, q = -x ¦ ¦ x = A cos(t), y = A sin(t) ¦ ^not-a-solution: The equation x' = y does not hold
          p = y, q = -x ¦ ¦ x = A exp(t), y = A exp(t) ¦ ^not-a-solution: The equation y' = -x does not hold
          p = y, q = -x ¦ ¦ x = A cos(t), y = -A sin(t) ¦ ^too-few-constants: .* this system needs 2
          p = y, q = -x ¦ ¦ x = (A + B) cos(t), y = -(A + B) sin(t) ¦ ^dependent-constants: .* A and B are really one
          # The state is x, x' and y, and no single unknown shows all three constants.
          r = 0, q = y ¦ ¦ x = A + B t, y = C exp(t) ¦ ^proved
          r = 0, q = y ¦ ¦ x = A + C + B t, y = B exp(t) ¦ ^dependent-constants: .* needs 3 .* has 2
          p = 0, q = 0 ¦ ¦ x = A, y = B sign(t) ¦ ^not-a-solution: .* but y jumps
          # Conditions may be on any unknown.
          p = y, q = -x ¦ x 0 1, y 0 0 ¦ x = cos(t), y = -sin(t) ¦ ^proved
          p = y, q = -x ¦ x 0 1, y 0 1 ¦ x = cos(t), y = -sin(t) ¦ ^condition-fails: .* It gives y\\(0\\) = 0
          p = y, q = -x ¦ y 0 0 ¦ x = A cos(t), y = -A sin(t) ¦ ^proved
          p = y, q = -x ¦ y 0 0 ¦ x = cos(t), y = -sin(t) ¦ ^too-few-constants
          p = 0, q = -y^2 ¦ x 2 0, y -1 -1 ¦ x = 0, y = 1/t ¦ ^not-a-solution: .* without bound near t = 0
          # An equation may be solved for its unknown once another is known.
          p = y, q = x ¦ ¦ x + y = A exp(t), x - y = B exp(-t) ¦ ^proved
          # What cannot be judged is left open.
          p = y, q = -x ¦ ¦ x = cos(t) ¦ one formula for each unknown
          p = y, q = -x ¦ ¦ x^2 + y^2 = C, y = sin(t) ¦ one formula for each unknown
          p + q = x, p + q = y ¦ ¦ x = C exp(t/2), y = C exp(t/2) ¦ ^proved
          p^2 = 1, q = 0 ¦ ¦ x = t + A, y = B ¦ every family of solutions
          p + q = 0, 2p + 2q = 0 ¦ ¦ x = A + t, y = B - t ¦ how many constants such a system needs
          """)
  void aSystemIsTestedInEveryEquationAndOnItsWholeState(
      String equations, String conditions, String answer, String pattern) {
    assertThat(verdict(problem(equations, conditions), answer)).containsPattern(pattern);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1 ; x = (t - 1)^2 ¦ ^tested
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1 ; x = (t - 1)^2 + 3 ¦ ^not-a-solution: .* t = 1, but x jumps there by 3,
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1 ; x = t^2 - 1 ¦ ^not-a-solution: .* x' jumps there by 2,
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1 ; x = (t - 1)^2 + 10^(-300) ¦ ^not-a-solution: .* x jumps
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1 ; x = (t - 1)^3 ¦ ^not-a-solution: The piece for t > 1 is wrong
          r = 1 + sign(t - 1) ¦ x 0 0, p 0 0 ¦ x = 0 ; 1.001 ; x = (t - 1.001)^2 ¦ ^not-a-solution: The piece for t < 1001/1000 is wrong
          # A condition is tested on the piece that holds its point.
          r = 1 + sign(t - 1) ¦ x 0 0, x 3 4 ¦ x = 0 ; 1 ; x = (t - 1)^2 ¦ ^tested
          r = 1 + sign(t - 1) ¦ x 0 0, x 3 0 ¦ x = 0 ; 1 ; x = (t - 1)^2 ¦ ^condition-fails: .* It gives x\\(3\\) = 4
          p = 1 + sign(t - a) ¦ x a+1 2 ¦ x = 0 ; a ; x = 2(t - a) ¦ ^tested
          # The pieces share their constants, and a junction may be one.
          r = 0 ¦ ¦ x = A + B t ; 0 ; x = A + B t ; pi ; x = B t + A ¦ ^proved
          r = 0 ¦ ¦ x = A + B t ; 0 ; x = A + C t ¦ ^not-a-solution: .* x' jumps
          r = 0 ¦ ¦ x = A + B ; 0 ; x = B + A ¦ ^dependent-constants
          p = 2 sqrt(x) ¦ ¦ x = 0 ; C ; x = (t - C)^2 ¦ ^(proved|tested)
          # In a piece that the solution crosses, the other branch of a root is no excuse.
          p = -2 sqrt(x) ¦ x -1 1 ¦ x = t^2 ; 1 ; x = (2 - t)^2 ¦ ^not-a-solution: The piece for t < 1
          # One-sided limits count, and nothing is demanded at a singular point.
          p = 0 ¦ ¦ x = C ; 0 ; x = C sign(t) ¦ ^tested
          p = 0 ¦ x -1 0 ¦ x = 0 ; 0 ; x = sign(t) ¦ ^not-a-solution: .* x jumps there by about 1,
          t p = -2x ¦ ¦ x = C/t^2 ; 0 ; x = C/t^2 ¦ ^tested
          p = 0 ¦ ¦ x = C ; 2 ; x = C ; 1 ; x = C ¦ put its pieces in order
          p = y, q = 1 + sign(t) ¦ x -1 0, y -1 0 ¦ x = 0, y = 0 ; 0 ; x = t^2, y = 2t ¦ ^tested
          p = y, q = 1 + sign(t) ¦ x -1 0, y -1 0 ¦ x = 0, y = 0 ; 0 ; x = t^2 + t, y = 2t + 1 ¦ ^not-a-solution: .* y jumps
          """)
  void everyPieceAndEveryJunctionMustHold(
      String equations, String conditions, String answer, String pattern) {
    assertThat(verdict(problem(equations, conditions), answer)).containsPattern(pattern);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          # equation ¦ conditions ¦ answer ¦ assumption ¦ without it ¦ with it
          p = |k| ¦ ¦ x = k t + C ¦ GREATER ¦ k, 0 ¦ not-a-solution ¦ tested
          p = |k| ¦ ¦ x = C - k t ¦ LESS ¦ k, 0 ¦ not-a-solution ¦ tested
          p = sqrt(k^2) ¦ ¦ x = k t + C ¦ LESS ¦ k, 0 ¦ tested ¦ not-a-solution
          p = sqrt(k^2) ¦ ¦ x = k t + C ¦ UNEQUAL ¦ k, 0 ¦ tested ¦ not-a-solution
          p = |a - b| ¦ ¦ x = (a - b) t + C ¦ AT_LEAST ¦ a, b ¦ not-a-solution ¦ tested
          p = |k - 500| + |k - 501| ¦ ¦ x = t + C ¦ LESS ¦ 500, k, 501 ¦ not-a-solution ¦ tested
          p = 0 ¦ x 0 k ¦ x = |k| ¦ GREATER ¦ k, 0 ¦ condition-fails ¦ tested
          p = k ¦ ¦ x = k t + C ¦ LESS ¦ k^2, 0 ¦ proved ¦ no values were found
          """)
  void anAssumptionChangesTheVerdict(
      String equation,
      String conditions,
      String answer,
      Relation relation,
      String sides,
      String without,
      String with) {
    GeneralProblem problem = problem(equation, conditions);
    Formula assumption =
        new Formula(
            parts(sides, ", ").stream().map(GeneralProblemTest::formula).toList(), relation);
    assertThat(verdict(problem, answer)).startsWith(without);
    assertThat(verdict(problem.assuming(assumption), answer)).startsWith(with);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          # equation ¦ conditions ¦ answer ¦ from ¦ to ¦ without the range ¦ with it
          p = 1 ¦ ¦ x = |t| + C ¦ 0 ¦ ¦ not-a-solution ¦ tested
          p = 1 ¦ ¦ x = C - |t| ¦ ¦ 0 ¦ not-a-solution ¦ tested
          p = 1 ¦ ¦ x = |t - a| + C ¦ a ¦ a + 1/1000 ¦ not-a-solution ¦ tested
          r = -x ¦ ¦ x = A |sin(t)| + B cos(t) ¦ 0 ¦ pi ¦ not-a-solution ¦ proved
          r = -x ¦ ¦ x = A |sin(t)| + B cos(t) ¦ 0 ¦ 4 ¦ not-a-solution ¦ not-a-solution
          r = -x ¦ ¦ x = A |sin(t)| + B cos(t) ¦ 100 ¦ 120 ¦ not-a-solution ¦ not-a-solution
          # With conditions, time runs from the start, unless a range says otherwise.
          p = 1 ¦ x 1 1 ¦ x = |t| ¦ -1/1000 ¦ ¦ tested ¦ not-a-solution
          p = 0 ¦ x 0 -1 ¦ x = |t|/t ¦ ¦ 0 ¦ condition-fails ¦ tested
          x p = 1/2 ¦ x 1 1 ¦ x^2 = |t| ¦ 0 ¦ 2 ¦ tested ¦ tested
          x p = 1/2 ¦ ¦ x^2 = |t| + C ¦ 0 ¦ ¦ not-a-solution ¦ tested
          """)
  void aRangeChangesTheVerdict(
      String equation,
      String conditions,
      String answer,
      String from,
      String to,
      String without,
      String with) {
    GeneralProblem problem = problem(equation, conditions);
    Interval range =
        new Interval(
            Optional.ofNullable(from).map(GeneralProblemTest::formula),
            Optional.ofNullable(to).map(GeneralProblemTest::formula));
    assertThat(verdict(problem, answer)).startsWith(without);
    assertThat(verdict(problem.on(range), answer)).startsWith(with);
  }

  @Test
  void aCounterexampleIsShownInsideTheRange() {
    GeneralProblem problem =
        problem("p = 0", null).on(Interval.between(formula("0.1"), formula("0.4")));
    assertThat(verdict(problem, "x = t^2")).containsPattern("At t = 0.[123]");
  }

  @Test
  void aMalformedProblemOrCandidateIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GeneralProblem.of(T, List.of(X, Y), equations("p = y"), List.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> problem("p = 0", null).assuming(Formula.of(T, Relation.GREATER, ZERO)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Candidate(List.of(ZERO), List.of(equations("x = 0"))));
  }
}
