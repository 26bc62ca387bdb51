package dev.wronski.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Reading systems and their answers")
class SystemReadingTest {
  private static final ReadSystem ROTATION = ProblemReader.readSystem("x' = y, y' = -x");

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
              dx/dt = 2x - y⏎dy/dt = x⏎x(0) = 1 ¦ x' = 2x - y, y' = x, x(0) = 1 ¦ t
              ẋ = x(3 - y); ẏ = y(2 - x) ¦ x' = x (3 - y), y' = y (2 - x) ¦ t
              y1' = y2, y2' = y1 ¦ y1' = y2, y2' = y1 ¦ x
              p'(t) = q(t), q'(t) = f(t) ¦ p' = q, q' = f(t) ¦ t
              Dx + 2y = 0, (D - 3)y = x ¦ x' + 2y = 0, y' - 3y = x ¦ t
              i1' = i3, i2' = 1, i1 = i2 + i3 ¦ i1' = i3, i2' = 1, i1 = i2 + i3 ¦ t
              x' = y, y = δ(t - 1) ¦ x' = y, y = δ(t - 1) ¦ t
          x' = y, x = u(t - 1) ¦ x' = y, x = H(t - 1) ¦ t
          (x + y)' = x, (x - y)' = y ¦ x' + y' = x, x' - y' = y ¦ t
              \\begin{cases} x' = y \\\\ y' = -x \\end{cases} ¦ x' = y, y' = -x ¦ t
              X' = [[0,1],[-1,0]]X + (t, 1), X(0) = (1,0) ¦ x1' = x2 + t, x2' = -x1 + 1, x1(0) = 1, x2(0) = 0 ¦ t
              x' = [0 1; -1 0] x, x(0) = [1; 0] ¦ x1' = x2, x2' = -x1, x1(0) = 1, x2(0) = 0 ¦ t
              A = [1 2; 3 4], X' = A X + [2 cos(t); 3 sin(t)] ¦ x1' = x1 + 2x2 + 2 cos(t), x2' = 3x1 + 4x2 + 3 sin(t) ¦ t
              M x'' = K x, M = [[2,0],[0,1]], K = [[-4,2],[2,-2]] ¦ 2x1'' = -4x1 + 2x2, x2'' = 2x1 - 2x2 ¦ t
              [x, y]' = [[1, 2], [3, 0.5]] [x, y] ¦ x' = x + 2y, y' = 3x + 0.5y ¦ t
              X' = {{1,2},{3,4}}.X, X = (u, v), X(0) = 0 ¦ u' = u + 2v, v' = 3u + 4v, u(0) = 0, v(0) = 0 ¦ t
              X' = [[1,2],[3,4]] X, x2(0) = 3 ¦ x1' = x1 + 2x2, x2' = 3x1 + 4x2, x2(0) = 3 ¦ t
              \\vec{x}' = \\begin{bmatrix} 1 & k \\\\ 0 & 4 \\end{bmatrix} \\vec{x} ¦ x1' = x1 + k x2, x2' = 4x2 ¦ t
              y'' = y, (y(0), y'(0)) = (1, 0) ¦ y'' = y, y(0) = 1, y'(0) = 0 ¦ x
              y' = (0,5 + y), x in (0, 1) ¦ y' = 0.5 + y, 0 < x < 1 ¦ x
          """)
  void readsAProblemAs(String typed, String expected, String variable) {
    ReadSystem read = ProblemReader.readSystem(typed.replace("⏎", "\n"));
    assertThat(read.readAs(Notation.TEXT)).isEqualTo(expected);
    assertThat(read.problem().variable().name()).isEqualTo(variable);
    for (Notation notation : List.of(Notation.PLAIN, Notation.TEXT, Notation.LATEX)) {
      assertThat(ProblemReader.readSystem(read.asTyped(notation)).readAs(Notation.TEXT))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' + y' = 1 ¦ only one equation
          x' = y, y' = x, x' = x ¦ 3 equations for the 2 unknowns
          x'(t) = y(t - 1), y'(t) = x(t) ¦ delay equation
          X' = [[1,2],[3,4,5]] X ¦ same length
          X' = [[1,2],[3,4]] X + 1 ¦ is no vector
          X' = [[1,2,3],[3,4,5]] X ¦ a 2 × 3 matrix cannot be multiplied by a column of 2
          X' = [[1,2],[3,4]] X, X(0) = (1,2,3) ¦ has 3 entries, where 2 are needed
          X' = [[1,2],[3,4]] X, X = (x, x) ¦ not free names
          X' = [[1,2],[3,4]]^2 X ¦ Work it out
          """)
  void refusesAProblemWithItsCause(String typed, String cause) {
    assertThatThrownBy(() -> ProblemReader.readSystem(typed))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void refusesTooManyUnknowns() {
    String equations =
        IntStream.rangeClosed(1, 31)
            .mapToObj(k -> "x" + k + "' = 1")
            .collect(Collectors.joining(", "));
    String column = String.join(", ", Collections.nCopies(31, "1"));
    assertThatThrownBy(() -> ProblemReader.readSystem(equations))
        .hasMessageContaining("more than 30 unknowns");
    assertThatThrownBy(() -> new AnswerReader(ROTATION, "X = (" + column + ")"))
        .hasMessageContaining("more than 30 entries");
  }

  @Test
  void notesALetterThatMayLackItsEquation() {
    assertThat(ProblemReader.readSystem("x' = y, y' = z").notes())
        .map(Notation.TEXT::print)
        .containsExactly("z is read as a constant. If it is an unknown, add its equation.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
                  y(t) = sin t⏎x(t) = cos t ¦ x = cos(t), y = sin(t)
                  (y, x) = (cos t, sin t) ¦ x = sin(t), y = cos(t)
                  cos t, -sin t ¦ x = cos(t), y = -sin(t)
                  (a) x = cos t (b) y = -sin t ¦ x = cos(t), y = -sin(t)
                  x1 = cos s, x2 = -sin s ¦ x = cos(t), y = -sin(t)
                  (x, y) = (1,2)e^t + C(3,4)e^(2t) ¦ x = e^t + 3C e^(2t), y = 2e^t + 4C e^(2t)
                  x = (0,5t + 1)e^t, y = (1,5t + 1)e^t ¦ x = (0.5t + 1) e^t, y = (1.5t + 1) e^t
                  X = C1 cos t (1, 0) - C1 sin t (0, 1) ¦ x = C1 cos(t), y = -C1 sin(t)
                  X = C [2 cos(t); 3 sin(t)] ¦ x = 2C cos(t), y = 3C sin(t)
                  X = C e^t [t (1,2) + (0,1)] ¦ x = C e^t t, y = C e^t (2t + 1)
                  Φ(t) = [[1, t], [0, 1]], x = Φ(t) c ¦ x = c1 + t c2, y = c2
                  λ = 3, v = (1, 2), so X = C e^(λt) v ¦ x = C e^(3t), y = 2C e^(3t)
                  X_h = C e^t (1,2), X_p = (t, 1), X = X_h + X_p ¦ x = C e^t + t, y = 2C e^t + 1
                  A = [[0,1],[-1,0]], X = A (cos t, -sin t) ¦ x = A cos(t), y = -A sin(t)
                  x = C1 e^t, y = C2 e^t, where C2 = 2C1 ¦ x = C1 e^t, y = 2C1 e^t
                  x = C e^t, y = 2x ¦ x = C e^t, y = 2C e^t
                  x'' = x so x = C e^t, then y = x' = C e^t ¦ x = C e^t, y = C e^t
                  x = A t, y = A. The origin (0, 0) is a centre ¦ x = A t, y = A
                  x + y = A e^t, x - y = B ¦ x + y = A e^t, x - y = B
              X = [[1, t], [0, 1]] X(0) ¦ x = C1 + t C2, y = C2
              x = t, y = 1. The orbit is y = 2x ¦ x = t, y = 1
          x = t, y = e^t⏎Check: x = 1 - 1 = 0, y = 1 ¦ x = t, y = e^t
          Xh = C e^t (1 2), Xp = \\binom{t}{1}, X = Xh + Xp ¦ x = C e^t + t, y = 2C e^t + 1
          x = A t, y = B, A + B = 3, A = 1, B = 2 ¦ x = t, y = 2
          x = ±t, y = ∓1 ¦ x = t, y = -1, x = -t, y = 1
                  x = t, y = 1 or x = 0, y = 0 ¦ x = t, y = 1, x = 0, y = 0
                  [Eq(x(t), C1*t), Eq(y(t), C1)] ¦ x = C1 t, y = C1
                  {{x[t] -> C[1] t, y[t] -> C[1]}} ¦ x = C1 t, y = C1
          """)
  void readsAnAnswerAs(String typed, String expected) {
    assertThat(new AnswerReader(ROTATION, typed.replace("⏎", "\n")).usual().readAs(Notation.TEXT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
              x = cos t ¦ no formula for y
              x = C e^t, y = x' ¦ still has an unknown or a derivative
              X1 = e^t (1,2), X2 = e^(2t) (0,1) ¦ does not put them together
          X = e^(At) C ¦ work out any matrix exponential
          x^2 + y^2 = C ¦ no formula for x
              X = [[1, t], [0, 1]] ¦ This is a matrix
              X = C e^t (1,2,3) ¦ has 3 entries
              x = C1 t, y = C2, C2 - C1 = 0 ¦ not clear how this belongs
              x = 0 for t < 1, y = 0; x = t for t > 1, y = 1 ¦ cases cannot be put together

          """)
  void refusesAnAnswerWithAHint(String typed, String hint) {
    assertThatThrownBy(() -> new AnswerReader(ROTATION, typed))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContaining(hint);
  }
}
