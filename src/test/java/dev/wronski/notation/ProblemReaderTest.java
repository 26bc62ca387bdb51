package dev.wronski.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.formula.TypedFormula;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y^(4) - y = 0                         ¦ y'''' - y = 0                ¦ x
          y^(5) + y^(2) = 0                     ¦ y''''' + y'' = 0             ¦ x
          y' + y^(2) = 0                        ¦ y' + y^2 = 0                 ¦ x
          d^2y/dx^2 = (dy/dx)^2                 ¦ y'' = y'^2                   ¦ x
          x'' + 4x = 0                          ¦ x'' + 4*x = 0                ¦ t
          w''(z) = z w(z)                       ¦ w'' = z*w                    ¦ z
          dP/dt = P(1 - P)                      ¦ P' = P*(1 - P)               ¦ t
          2xy dx + (1 + x) dy = 0               ¦ 2*x*y + (1 + x)*y' = 0       ¦ x
          (x y')' = λy                          ¦ x*y'' + y' = lambda*y        ¦ x
          (D^2 - 2D)y = x                       ¦ y'' - 2*y' = x               ¦ x
          \\ddot\\theta + \\sin\\theta = 0      ¦ theta'' + sin(theta) = 0     ¦ t
          y' = sin^2 x cos 2x                   ¦ y' = sin(x)^2*cos(2*x)       ¦ x
          y' = 0.5y; y(0) = 1                   ¦ y' = 0.5*y, y(0) = 1         ¦ x
          y'' = y, y(0) = y'(0) = 1             ¦ y'' = y, y(0) = 1, y'(0) = 1 ¦ x
          y'' = y and y(0) = y(1)               ¦ y'' = y, y(0) = y(1)         ¦ x
          y'' + k y = 0, k > 0, x > 0           ¦ y'' + k*y = 0, k > 0, x > 0  ¦ x
          y' = a y + b, where a, b are positive ¦ y' = a*y + b, a > 0, b > 0   ¦ x
          y' = y for t in (0, 1)                ¦ y' = y, 0 < t < 1            ¦ t
          y' = y, |x| < 2                       ¦ y' = y, -2 < x < 2           ¦ x
          Solve y' = y subject to y(0) = 1      ¦ y' = y, y(0) = 1             ¦ x
          dT/dt = -k(T - Ta)                    ¦ T' = -k*(T - Ta)             ¦ t
          dT/dt = -k(T - T_env)                 ¦ T' = -k*(T - T_env)          ¦ t
          P' = Pr                               ¦ P' = P*r                     ¦ t
          r^2 R'' + r R' - 4R = 0               ¦ r^2*R'' + r*R' - 4*R = 0     ¦ r
          u'' + u'/r = 0                        ¦ u'' + u'/r = 0               ¦ r
          m x'' + r x' + k x = 0                ¦ m*x'' + r*x' + k*x = 0       ¦ t
          \\varphi' = {ħ \\over \\ell}        ¦ phi' = hbar/ell              ¦ t
          y' = \\nicefrac{x}{2}                ¦ y' = x/2                     ¦ x
          """)
  void readsAs(String typed, String expected, String variable) {
    ReadProblem read = ProblemReader.read(typed);
    assertThat(read.readAs(Notation.PLAIN)).isEqualTo(expected);
    assertThat(read.problem().variable().name()).isEqualTo(variable);
    for (Notation notation : List.of(Notation.TEXT, Notation.LATEX)) {
      assertThat(ProblemReader.read(read.readAs(notation)).readAs(Notation.PLAIN))
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = (x + 1          ¦ 5  ¦ never closed
          y' = (x + 1]         ¦ 11 ¦ does not match
          y' = x² + * 2        ¦ 10 ¦ missing after the +
          y' = sin             ¦ 8  ¦ needs an argument
          y' = \\foo x         ¦ 5  ¦ not known
          y' = 1/0             ¦ 7  ¦ divides by zero
          y' = y, y = 1        ¦ 8  ¦ values at points
          y' = y y(0) = 1      ¦ 12 ¦ comma before each condition
          y = x                ¦ 0  ¦ no derivative
          x' = y, y' = x       ¦ 0  ¦ one unknown function
          y'' - y'' + y' = 0   ¦ 0  ¦ cancels
          dy = x dx + 1        ¦ 0  ¦ some have none
          d^2y/dx = 0          ¦ 0  ¦ must agree
          y' = 9^9^9^9         ¦ 7  ¦ 10000 digits
          y^(51) = y           ¦ 0  ¦ above 50
          y'(t) = -y(t - 1)    ¦ 9  ¦ a delay equation
          y' = y - y(0)        ¦ 9  ¦ A value of y
          y' = y, y > 0        ¦ 0  ¦ restricts the unknown
          y' = y, k > 0        ¦ 0  ¦ no letter of the problem
          y' = y, 2 < x < 1    ¦ 0  ¦ range is empty
          y'=y, y(0)=1, x > 1  ¦ 0  ¦ outside the range
          """)
  void refusesWithACaretAndAHint(String typed, int position, String hint) {
    assertThatThrownBy(() -> ProblemReader.read(typed))
        .isInstanceOfSatisfying(
            UnreadableException.class,
            refusal -> {
              assertThat(refusal.getMessage()).contains(hint);
              assertThat(refusal.position()).isEqualTo(position);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"e^2x", "1/2x", "sin x/2", "x^1/2"})
  void saysWhereThereAreTwoReadings(String doubtful) {
    assertThat(ProblemReader.read("y' = " + doubtful).notes())
        .map(Notation.TEXT::print)
        .singleElement()
        .asString()
        .contains("\"" + doubtful + "\" can be read in two ways");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "x^", "sin ", "√", "\\frac{1}{", "|x*(", "J_(", "sin^(", "log_("})
  void refusesDeepNesting(String opener) {
    assertThatThrownBy(() -> ProblemReader.read("y' = " + opener.repeat(500) + "x"))
        .hasMessageContaining("60 deep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
T' = -k(T - Ta) ¦ It is read as one name
u'' + u'/r = 0  ¦ r is read as the variable
y' = z y        ¦ z is read as a constant
y' = F(1 - t)   ¦ and not as a function
y' = -y(t - 1)  ¦ and not as y at another point
""")
  void saysWhereANameOrTheVariableIsInDoubt(String typed, String note) {
    assertThat(ProblemReader.read(typed).notes())
        .map(Notation.TEXT::print)
        .singleElement()
        .asString()
        .contains(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
T' = -Ta         ¦ a ¦ T' = -T*a
r y'' + y = 0    ¦ r ¦ r*y'' + y = 0
y' = u(t - 1)    ¦ u ¦ y' = u*(t - 1)
""")
  void aSheetsParameterIsAConstantBeyondDoubt(String typed, String parameter, String expected) {
    ReadProblem read = ProblemReader.read(typed, Set.of(parameter));
    assertThat(read.readAs(Notation.PLAIN)).isEqualTo(expected);
    assertThat(read.problem().parameters()).containsExactly(Symbol.of(parameter));
    assertThat(read.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"u(x) v(x)", "f(x) x^2"})
  void aGivenFunctionIsNoProduct(String typed) {
    assertThat(
            TypedFormula.read(typed, Symbol.of("x"), List.of())
                .values()
                .get(0)
                .factors()
                .get(0)
                .is(Function.GIVEN))
        .isTrue();
  }
}
