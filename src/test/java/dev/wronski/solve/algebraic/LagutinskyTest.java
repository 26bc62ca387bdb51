package dev.wronski.solve.algebraic;

import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.algebraic.Fields.WRONSKI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LagutinskyTest {
  private static final String EXAMPLE = "y' + 3y/x = 2/x^2";

  private static IntegralSearch.Matrix matrix(int order) {
    return ((IntegralSearch.Finished) WRONSKI.lagutinsky(Fields.problem(EXAMPLE), 1, order))
        .matrix()
        .orElseThrow();
  }

  private static Map<String, String> row(String what, String expected, String computed) {
    return new HashMap<>(
        Map.of(
            "example",
            formula(EXAMPLE) + ": " + what,
            "expected",
            expected,
            "computed",
            computed,
            "evidence",
            Evidence.PROVED.word()));
  }

  private static String text(List<List<Expr>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Examples::formula).collect(Collectors.joining(", ", "(", ")")))
        .collect(Collectors.joining(", "));
  }

  @Test
  void thePublishedMatrixIsReproduced(TestReporter report) {
    List<List<Expr>> expected =
        List.of(
            List.of(read("1"), read("y"), read("x")),
            List.of(read("0"), read("2 - 3x y"), read("x^2")),
            List.of(read("0"), read("6x^2 y - 6x"), read("2x^3")));
    List<List<Expr>> computed = matrix(3).rows();
    Map<String, String> row = row("M₃", text(expected), text(computed));
    row.put("note", "The published definition of D swaps P and Q. Its example uses D = Q∂x − P∂y.");
    report.publishEntry(row);
    assertThat(computed).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "3, Δ₃, -12x^4 y + 10x^3",
    "6, Δ₆, 11612160x^19 y^4 - 47001600x^18 y^3 + 70917120x^17 y^2 - 47278080x^16 y + 11750400x^15",
    "15, Δ₁₅, 0"
  })
  void thePublishedDeterminantsAreReproduced(
      int order, String name, String expected, TestReporter report) {
    Expr computed = matrix(order).determinant();
    report.publishEntry(row(name, formula(expected), formula(computed)));
    assertThat(computed).isEqualTo(read(expected));
  }

  @Test
  void theDeterminantOfOrderTenIsNotZero(TestReporter report) {
    Expr computed = matrix(10).determinant();
    report.publishEntry(
        row(
            "Δ₁₀",
            "not 0",
            computed.terms().size() + " terms, among them " + formula(computed.terms().get(0))));
    assertThat(computed.isZero()).isFalse();
    assertThat(Fields.search(EXAMPLE, 3).integral()).isEmpty();
  }

  @Test
  void thePublishedIntegralIsReproduced(TestReporter report) {
    IntegralSearch.Finished search = Fields.search(EXAMPLE, 10);
    Expr computed = Expansion.of(search.integral().orElseThrow());
    report.publishEntry(row("the first integral", "$x^3 y - x^2$", formula(computed)));
    assertThat(computed).isEqualTo(read("x^3 y - x^2"));
    assertThat(search.degree()).isEqualTo(4);
  }

  @Test
  void aDenseIntegralOfDegreeTenIsFoundAndVerified() {
    Random random = new Random(10);
    Expr top = Fields.polynomial(random.ints(66, -9, 10).boxed().toList());
    Expr bottom = Fields.polynomial(random.ints(66, -9, 10).boxed().toList());
    Outcome.Solved solved = Solving.solved(Fields.withIntegral(top.over(bottom)), "lagutinsky");
    assertThat(solved.evidence()).isEqualTo(Evidence.PROVED);
    assertThat(solved.steps())
        .anyMatch(step -> Notation.TEXT.print(step.explanation()).startsWith("At degree 10"));
  }

  @ParameterizedTest
  @CsvSource({
    "(x + 2)^3 (x - y)^7/(x + y + 1)^10, 10",
    "(x^2 + y^2)/(x y + 1), 2",
    "y^2 + 123456789012345678901234567891x^3, 3"
  })
  void anIntegralInItsShortestFormComesBackAsItIs(String integral, int degree) {
    IntegralSearch.Finished search = Fields.search(Fields.withIntegral(read(integral)), 10);
    assertThat(search.degree()).isEqualTo(degree);
    assertThat(search.integral().orElseThrow()).isIn(read(integral), read(integral).pow(-1));
  }

  @Test
  void aPrimeThatDividesACoefficientDoesNotMislead() {
    long prime = Prime.all().findFirst().orElseThrow().value();
    assertThat(Fields.search("y' = " + prime + "x^2", 10).degree()).isEqualTo(3);
    assertThat(Fields.search(prime + "y' = x^2", 10).degree()).isEqualTo(3);
    assertThat(Fields.search("y' = 1 + " + prime + "y", 10).integral()).isEmpty();
  }

  @Test
  void failureNamesTheDegree() {
    Outcome outcome = WRONSKI.solve(Fields.problem("y' = x^2 + y^2"), "lagutinsky");
    assertThat(Notation.TEXT.print(((Outcome.Unsolved) outcome).reason()))
        .contains("no rational first integral of degree up to 10");
  }

  @Test
  void theLimitsAreEnforced() {
    assertThatIllegalArgumentException().isThrownBy(() -> Fields.search(EXAMPLE, 21));
    assertThatIllegalArgumentException().isThrownBy(() -> matrix(0));
  }
}
