package dev.wronski.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class VectorProperties {
  private static final List<String> COLUMNS =
      List.of(
          "(%d, %d)",
          "(%d,%d)",
          "[%d; %d]",
          "[%d,%d]^T",
          "(%d %d)^T",
          "⟨%d, %d⟩",
          "<%d,%d>",
          "[[%d], [%d]]",
          "{%d, %d}",
          "\\begin{pmatrix} %d \\\\ %d \\end{pmatrix}");
  private static final List<String> SUMS =
      List.of(
          "X = C1 e^t %s + C2 e^(2t) %s",
          "C1%se^t + C2%se^(2t)",
          "(x, y) = C1*%s*exp(t) + C2*exp(2*t)*%s",
          "Therefore \\vec{x}(t) = C_1 e^{t} %s + C_2 e^{2t} %s, C_1, C_2 ∈ ℝ",
          "v1 = %s, v2 = %s, so X = C1 e^t v1 + C2 e^(2t) v2");

  @Property(seed = "1", tries = 100)
  @Label("However its columns are spelled, a sum of vectors is read entry by entry")
  void spellingOfColumnsDoesNotMatter(
      @ForAll @Size(4) List<@IntRange(min = -120, max = 120) Integer> entries,
      @ForAll @IntRange(max = 9) int column,
      @ForAll @IntRange(max = 4) int sum) {
    String spelling = COLUMNS.get(column);
    String answer =
        SUMS.get(sum)
            .formatted(
                spelling.formatted(entries.get(0), entries.get(1)),
                spelling.formatted(entries.get(2), entries.get(3)));
    Reading reading = new AnswerReader(ProblemReader.readSystem("x' = y, y' = x"), answer).usual();
    assertThat(reading.branches())
        .as(answer)
        .map(each -> each.right().canonical())
        .containsExactly(
            component(entries.get(0), entries.get(2)), component(entries.get(1), entries.get(3)));
  }

  private static Expr component(int first, int second) {
    Symbol t = Symbol.of("t");
    return Expr.sum(
        List.of(
            Expr.product(List.of(Rational.of(first), Symbol.of("C1"), Function.EXP.of(t))),
            Expr.product(
                List.of(Rational.of(second), Symbol.of("C2"), Function.EXP.of(t.times(2))))));
  }
}
