package dev.wronski.solve.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.fixtures.Examples;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.equilibria.result.Equilibrium;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.Stability;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Equilibria are found, classified, and followed through a parameter")
class EquilibriumSolverTest {
  private static Equilibria solve(String problem) {
    return EquilibriumSolver.of(ProblemReader.readSystem(problem).problem(), List.of())
        .found()
        .orElseThrow();
  }

  /** Such as "0, 2 node stable; 1, 1 saddle unstable". */
  private static String summary(Equilibria all) {
    EnclosedNumbers numbers = new EnclosedNumbers(List.of());
    return all.points().stream()
        .map(
            point ->
                point.at().stream()
                        .map(
                            value ->
                                point.isExact() && !value.calls(Function.POLYROOT)
                                    ? Notation.PLAIN.print(value)
                                    : numbers.value(value).orElseThrow().re().toDecimal(6))
                        .collect(Collectors.joining(", "))
                    + point.kind().map(kind -> " " + kind.word()).orElse("")
                    + " "
                    + point.stability().word())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest(name = "{0}")
  @DisplayName("Textbook models have the equilibria that are known for them, and no others")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = x(3 - x - 2y), y' = y(2 - x - y) ¦ 0, 0 node unstable; 0, 2 node stable; 1, 1 saddle unstable; 3, 0 node stable
          x' = a x - b x y, y' = d x y - c y ¦ 0, 0 saddle unstable; c/d, a/b centre neutral
          x'' + sin x = 0 ¦ 0, 0 centre neutral; pi, 0 saddle unstable
          P' = r P (1 - P/K) ¦ 0 unstable; K stable
          y' = y ln(10/y) ¦ 10 stable
          x' = cos x - x ¦ 0.739085 stable
          x' = 10(y - x), y' = 19x - y - x z, z' = x y - 2z ¦ -6, -6, 18 spiral stable; 0, 0, 0 saddle unstable; 6, 6, 18 spiral stable
          """)
  void textbookModels(String problem, String expected, TestReporter reporter) {
    Equilibria all = solve(problem);
    Examples.publish(
        reporter,
        Examples.formula(problem),
        expected,
        summary(all),
        all.evidence(),
        "All points, with kind and stability");
    assertThat(summary(all)).isEqualTo(expected);
    assertThat(all.completeness().isTotal()).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @DisplayName("No zero is lost or gained at a pole, a root, a corner or a tangency")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = (x^2 - 1)/(x - 1) ¦ -1 unstable
          x' = sqrt(x + 2) - x ¦ 2 stable
          x' = sqrt(1 - x^2) ¦ -1 unstable; 1 stable
          x' = -|x| ¦ 0 semistable
          y' = a y - b sqrt(y) ¦ 0 stable; b^2/a^2 unstable
          x' = e^x - 1 - x ¦ 0 semistable
          x' = 2^x - x^2 ¦ -0.766665 unstable; 2 stable; 4 unstable
          x' = sin x + cos 2x ¦ -5*pi/6 stable; -pi/6 unstable; pi/2 semistable
          x' = x^2 - x y + y^2, y' = 2x^2 - 2x y + 2y^2 ¦ 0, 0 degenerate unstable
          x' = x y^2 - 3x^3 + x + 1, y' = x^2 + 2x y - y^2 - 2 ¦ -1.1525, -1.96277 spiral stable; 1, 1 saddle unstable
          x' = tanh(2y) - x, y' = tanh(2x) - y ¦ -0.957504, -0.957504 node stable; 0, 0 saddle unstable; 0.957504, 0.957504 node stable
          """)
  void hardZeros(String problem, String expected) {
    Equilibria all = solve(problem);
    assertThat(summary(all)).isEqualTo(expected);
    assertThat(all.completeness().isTotal()).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @DisplayName("Where the linearisation does not decide, a theorem does, or nothing is claimed")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' + x^3 = 0 ¦ NEUTRAL ¦ energy
          x'' + x'|x'| + x = 0 ¦ STABLE ¦ LaSalle
          x' = -x^3, y' = -y^3 ¦ STABLE ¦ Lyapunov function
          x' = -y + x y, y' = x + x^2 + y^2 ¦ NEUTRAL ¦ reversible
          x' = -y + x^2, y' = x + x^2 ¦ STABLE ¦ first Lyapunov coefficient
          x' = x y, y' = -y - x^2 ¦ STABLE ¦ centre manifold
          x' = x y, y' = -y + x^2 ¦ UNSTABLE ¦ centre manifold
          x'' = x^2 ¦ UNSTABLE ¦ Andreev
          x' = x^2 - y^2, y' = 2 x y ¦ UNSTABLE ¦ line
          x' = -y - x z, y' = x - y z, z' = x^2 + y^2 - z ¦ STABLE ¦ first Lyapunov coefficient
          x'' = y - 2x - x^3, y'' = x - 2y ¦ NEUTRAL ¦ potential
          x'' = -x, y'' = x - y ¦ UNSTABLE ¦ lacks an eigenvector
          x'' = -x, y'' = -y ¦ NEUTRAL ¦ linear
          x' = y, y' = |y| - x ¦ UNDECIDED ¦ no linearisation
          """)
  void beyondTheLinearisation(String problem, Stability expected, String argument) {
    Equilibrium origin =
        solve(problem).points().stream()
            .filter(point -> point.at().stream().allMatch(Expr::isZero))
            .findFirst()
            .orElseThrow();
    assertThat(origin.stability()).isEqualTo(expected);
    assertThat(Notation.PLAIN.print(origin.behaviour().reason())).contains(argument);
  }

  @ParameterizedTest(name = "{0}")
  @DisplayName("The normal forms bifurcate where, and as, the textbooks say")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = x(8 - x)/10 - h ¦ 8/5 saddle-node
          x' = r x - x^2 ¦ 0 transcritical
          x' = r x + x^3 - x^5 ¦ -1/4 saddle-node; 0 pitchfork
          x' = 1 - r x ¦ 0 other
          x'' - m (1 - x^2) x' + x = 0 ¦ -2 node-spiral; 0 Hopf; 2 node-spiral
          x'' + c x' + x = 0, c > 0 ¦ 2 node-spiral
          """)
  void criticalValues(String problem, String expected, TestReporter reporter) {
    Bifurcations found =
        EquilibriumSolver.bifurcations(ProblemReader.readSystem(problem).problem(), List.of())
            .orElseThrow();
    String values =
        found.values().stream()
            .map(value -> Notation.PLAIN.print(value.value()) + " " + value.change().word())
            .collect(Collectors.joining("; "));
    Examples.publish(
        reporter,
        Examples.formula(problem),
        expected,
        values,
        Evidence.PROVED,
        "All critical values");
    assertThat(values).isEqualTo(expected);
    assertThat(found.isComplete()).isTrue();
  }

  @Test
  void aCurveOfEquilibriaIsASetAndTheIsolatedPointStays() {
    Equilibria all = solve("x' = x(1 - x^2 - y^2), y' = y(1 - x^2 - y^2)");
    assertThat(summary(all)).isEqualTo("0, 0 node unstable");
    assertThat(all.sets())
        .map(set -> Notation.PLAIN.print(set.equations().get(0)))
        .containsExactly("x^2 + y^2 = 1");
  }

  @Test
  void aPointThatNeedsAnInequalityCarriesIt() {
    assertThat(solve("x' = sqrt(x) - a + b").points().get(0).conditions())
        .map(Notation.PLAIN::print)
        .containsExactly("a > b");
  }

  @Test
  void endlesslyManyZerosThatDoNotRepeatAreListedInAStatedBox() {
    Equilibria all = solve("x' = x sin x");
    assertThat(all.points()).hasSize(7);
    assertThat(all.completeness().isTotal()).isFalse();
    assertThat(all.completeness().coversBox()).isTrue();
  }

  @Test
  void aSetThatMayBeEmptyIsNotCalledAttracting() {
    assertThat(
            solve("x' = e^x + y^2 - x, y' = 0").sets().get(0).remark().map(Notation.PLAIN::print))
        .contains("It is not proved that there is such a point.");
  }
}
