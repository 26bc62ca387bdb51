package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.SolvedSystems.assertComponents;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Outcome;
import dev.wronski.solve.Assumptions;
import dev.wronski.testkit.KnownProblem;
import dev.wronski.testkit.KnownSystem;
import dev.wronski.testkit.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EigensystemProperties {
  private static final Symbol T = Symbol.of("t");
  private static final Arithmetic<Expr> FIELD = Arithmetic.expressions();

  @Provide
  Arbitrary<KnownSystem> systems() {
    return Problems.linearSystem(4);
  }

  @Provide
  Arbitrary<KnownProblem> initialValueProblems() {
    return Problems.initialValueSystem(3);
  }

  @Property(seed = "1", tries = 40)
  @Label("A matrix that is built from a random Jordan form gives that form back")
  void jordanFormIsRecovered(@ForAll long seed) {
    Random random = new Random(seed);
    List<Block> blocks =
        Stream.generate(() -> new Block(random.nextInt(3) - 1, 1 + random.nextInt(3)))
            .limit(1 + random.nextInt(3))
            .toList();
    List<Block> found = new ArrayList<>();
    for (Eigenspace space : Eigensystem.of(disguised(blocks, random), new Assumptions()).spaces()) {
      space
          .chains()
          .forEach(
              chain ->
                  found.add(new Block(((Rational) space.number()).intValue(), chain.length())));
    }
    assertThat(found).containsExactlyInAnyOrderElementsOf(blocks);
  }

  private record Block(int eigenvalue, int size) {}

  /** PJP⁻¹, where P is a product of two triangular matrices with 1 on their diagonals. */
  private static Matrix<Expr> disguised(List<Block> blocks, Random random) {
    List<Integer> diagonal = new ArrayList<>();
    Set<Integer> starts = new HashSet<>();
    for (Block block : blocks) {
      starts.add(diagonal.size());
      diagonal.addAll(Collections.nCopies(block.size(), block.eigenvalue()));
    }
    int n = diagonal.size();
    Matrix<Expr> jordan =
        Matrix.of(
            FIELD,
            n,
            n,
            (i, j) ->
                Rational.of(
                    i.equals(j) ? diagonal.get(i) : j == i + 1 && !starts.contains(j) ? 1 : 0));
    Supplier<Matrix<Expr>> triangle =
        () ->
            Matrix.of(
                FIELD,
                n,
                n,
                (i, j) -> Rational.of(i.equals(j) ? 1 : i < j ? random.nextInt(3) - 1 : 0));
    Matrix<Expr> change = triangle.get().transpose().times(triangle.get());
    return change.times(jordan).times(change.inverse().orElseThrow());
  }

  @Property(seed = "1", tries = 15)
  @Label("The determinant of e^(At) is e^(t tr A), as Liouville's formula says")
  void exponentialObeysLiouvillesFormula(@ForAll("systems") KnownSystem known) {
    Matrix<Expr> matrix =
        Matrix.ofRows(Arithmetic.rationals(), known.matrix()).map(FIELD, entry -> entry);
    List<List<Expr>> columns =
        FundamentalSet.of(Eigensystem.of(matrix, new Assumptions()), T).fromUnitVectors(T, ZERO);
    assertThat(NormalForm.provesZero(determinant(columns).minus(EXP.of(matrix.trace().times(T)))))
        .isTrue();
  }

  /** By Laplace's expansion, which divides by nothing. */
  private static Expr determinant(List<List<Expr>> rows) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      List<List<Expr>> minor = new ArrayList<>(rows);
      Expr entry = minor.remove(i).get(0);
      minor.replaceAll(row -> row.subList(1, row.size()));
      terms.add(entry.times(determinant(minor)).times(i % 2 == 0 ? 1 : -1));
    }
    return rows.isEmpty() ? ONE : Expr.sum(terms);
  }

  @Property(seed = "1", tries = 12)
  @Label("Both methods for a forcing give back the solution that a system was built from")
  void knownSolutionIsRecovered(
      @ForAll("initialValueProblems") KnownProblem known, @ForAll boolean byVariation) {
    Outcome outcome = outcome(known.problem(), "eigenvalues");
    boolean isForced = solved(outcome).otherMethods().contains("variation-of-parameters");
    assertComponents(
        solved(
            byVariation && isForced
                ? outcome(known.problem(), "variation-of-parameters")
                : outcome),
        known.answer());
  }
}
