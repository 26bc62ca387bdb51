package dev.wronski.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.DefinedFunction;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Reading steps, cases, waves, integrals, sums and given functions")
class OperatorReadingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
y' = u(t - 1) ¦ heaviside(t - 1)
y' = H(t - 2) + θ(t - 3) + step(t - 4) + UnitStep[t - 5] ¦ heaviside(t - 2) + heaviside(t - 3) + heaviside(t - 4) + heaviside(t - 5)
y' = u_1(t) + 2u_{2π}(t) - u_{\\pi/2}(t) ¦ heaviside(t - 1) + 2heaviside(t - 2pi) - heaviside(t - pi/2)
y' = Heaviside(t - 1, 1/2) ¦ heaviside(t - 1)
y' = δ(t - π) + \\delta(t) + δ_3(t) ¦ dirac(t - pi) + dirac(t) + dirac(t - 3)
y' = δ'(t - 1) + DiracDelta(t, 1) + Dirac(2, t) ¦ diracprime(1, t - 1) + diracprime(1, t) + diracprime(2, t)
y' = {t for t < 1; 0 otherwise} ¦ t heaviside(1 - t)
y' = t for t < 1, 0 for t > 1 ¦ t heaviside(1 - t)
y' = {t < 1: t, 0} + 1 ¦ t heaviside(1 - t) + 1
y' = \\begin{cases} t & \\text{if } t < 1 \\\\ 0 & \\text{else} \\end{cases} ¦ t heaviside(1 - t)
y' = Piecewise((t, t < 1), (2, (t >= 1) & (t < 3)), (0, True)) ¦ t heaviside(1 - t) + 2heaviside(t - 1) heaviside(3 - t)
y' = Piecewise[{{t, t < 1}, {2, 1 <= t < 3}}] ¦ t heaviside(1 - t) + 2heaviside(t - 1) heaviside(3 - t)
y' = piecewise(t < 1, t, t < 3, 2, 0) ¦ t heaviside(1 - t) + 2heaviside(t - 1) heaviside(3 - t)
y' = {2 on [1, 3); t for t < 1; 0 elsewhere} ¦ t heaviside(1 - t) + 2heaviside(t - 1) heaviside(3 - t)
y' = {0 for t > 2a; 1 for a < t < 2a; 3 for t < a} ¦ 3heaviside(a - t) + heaviside(t - a) heaviside(2a - t)
y' = f(t), f(t) = t for 0 < t < 2, f(t + 2) = f(t) ¦ t - 2floor(t/2)
y' = f(t), where f(t) = t on [0, 2], extended periodically ¦ t - 2floor(t/2)
y' = t for 0 < t < 2, with period 2 ¦ t - 2floor(t/2)
y' = t mod 2 ¦ t - 2floor(t/2)
y' = Mod[t, 2] + ⌊t⌋ ¦ t - 2floor(t/2) + floor(t)
y' = square(t) ¦ (-1)^floor(t/pi)
y' = f(t - 1), f(t) = t^2 ¦ (t - 1)^2
y' = \\int_0^t \\frac{ds}{1 + s^4} + 1 ¦ integrate(1/(1 + s^4), s, 0, t) + 1
y' = ∫₀ᵗ e^(t^2) dt ¦ integrate(e^(s^2), s, 0, t)
y' = int(exp(s^2), s = 0 .. t) ¦ integrate(e^(s^2), s, 0, t)
y' = Integrate[Exp[s^2], {s, 0, t}] ¦ integrate(e^(s^2), s, 0, t)
y' = ∫_0^t sin 2s f(t - s) ds ¦ integrate(sin(2s) f(t - s), s, 0, t)
y' = conv(sin t, f(t)) ¦ integrate(sin(t - s) f(s), s, 0, t)
y' = Σ_(n=0)^∞ t^n/n! + 1 ¦ sum(t^n/gamma(n + 1), n, 0, infinity) + 1
y' = \\sum_{n \\text{ odd}} \\frac{\\sin nt}{n} ¦ sum(sin((2n - 1) t)/(2n - 1), n, 1, infinity)
y' = \\sum_{n=1,3,5,\\dots}^\\infty t^n ¦ sum(t^(2n - 1), n, 1, infinity)
y' = Σ_{n odd, n≠3} t^n ¦ sum(t^(2n - 1), n, 1, 1) + sum(t^(2n - 1), n, 3, infinity)
y' = Σ_{n=1, n≠1}^∞ t^n ¦ sum(t^n, n, 2, infinity)
y' = Sum[t^k/(2k)!!, {k, 0, Infinity}] ¦ sum(t^k/(2^k k!), k, 0, infinity)
""")
  void everySpellingMeansThePlainFormAndPrintsSoThatItReadsBack(String typed, String plain) {
    Expr meant = ProblemReader.read("y'(t) = " + plain).problem().equation().right().canonical();
    ReadProblem read = ProblemReader.read(typed);
    assertThat(NormalForm.provesZero(read.problem().equation().right().canonical().minus(meant)))
        .as(read.readAs(Notation.PLAIN))
        .isTrue();
    for (Notation notation : List.of(Notation.PLAIN, Notation.TEXT, Notation.LATEX)) {
      assertThat(ProblemReader.read(read.readAs(notation)).problem().equation().right().canonical())
          .as(read.readAs(notation))
          .isEqualTo(read.problem().equation().right().canonical());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
y' = {1, 0 ≤ x ≤ 1; 0, x > 1}, y(0) = 0 ¦ y' = {1 for x < 1; 0 for x ≥ 1}, y(0) = 0, x > 0
y' = f(t), f(t) = t for -π < t < π, 2π-periodic ¦ y' = f(t), f(t) = {t for -π ≤ t < π}, f(t + 2π) = f(t)
y' = {1 for 2n < t < 2n + 1; 0 otherwise} ¦ y' = {1 for t - 2 floor(t/2) < 1; 0 for t - 2 floor(t/2) ≥ 1}
y'' + y = f'(x), y(0) = f(0) ¦ y'' + y = f'(x), y(0) = f(0)
f(t) = 2t - ∫_0^t sin(τ) f(t - τ) dτ ¦ f = 2t - ∫_0^t sin(τ) f(t - τ) dτ
y' + ∫_0^t y dx = 1, y(0) = 0 ¦ y' + ∫_0^t y(x) dx = 1, y(0) = 0
y' = sum(b_n sin(n x), n, 1, infinity)/2 ¦ y' = (1/2) Σ_(n=1)^∞ b_n sin(n x)
((1 + u(x - 1)) y')' = 0 ¦ d/dx ((H(x - 1) + 1) y') = 0
y' = Σ_(n=0)^∞ x^(2n)/(2n)! ¦ y' = Σ_(n=0)^∞ x^(2n)/(2n)!
""")
  void aProblemIsShownAsABookHasIt(String typed, String shown) {
    assertThat(ProblemReader.read(typed).readAs(Notation.TEXT)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
y' = {1 for t < 1; 2 for t > 2} ¦ say nothing between 1 and 2
y' = {1 for 0 < t < 2; 2 for t > 1} ¦ overlap
y' = {1 for 2 < t < 1; 2 otherwise} ¦ empty interval
y' = {1 for k > 0; 2 otherwise} ¦ must compare
y' = {1 for t < 1; 2 for y > 1} ¦ the same thing
y' = {1 for t < 1; 2; 3 for t > 1} ¦ one formula and one condition
y' = f(t), f(t) = t for 0 < t < 1, f(t + 2) = f(t) ¦ The period is 2
y' = f(t), f(t) = t, f(t + 2) = f(t) ¦ the interval of one period
y' = f(t), f(t) = g(t), g(t) = 2f(t) ¦ which is the limit
y' = ∫_0^x e^(s^2) ¦ what its variable is
y' + ∫ y dx = 1 ¦ needs its bounds
y' = Σ_{n odd, n prime} x^n ¦ cannot stand here
y' = sum(x^n, n) ¦ two bounds
y' = x + ∞ ¦ Infinity cannot stand here
""")
  void whatIsNotCertainIsRefusedWithItsCause(String typed, String cause) {
    assertThatThrownBy(() -> ProblemReader.read(typed))
        .isInstanceOf(UnreadableException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
"""
mod( ¦ , 2)
max( ¦ , 1)
ramp( ¦ )
( ¦ ) mod 2
""")
  void abbreviationsThatDoubleAtEachLevelAreRefused(String opener, String closer) {
    assertThatThrownBy(
            () -> ProblemReader.read("y' = " + opener.repeat(50) + "x" + closer.repeat(50)))
        .hasMessageContaining("20000 parts");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
          y = x for x > 0, -x otherwise ¦ y = {-x for x < 0; x for x ≥ 0}
For x < 1, y = 0. For x > 1, y = x - 1. ¦ y = {0 for x < 1; x - 1 for x ≥ 1}
y = 0 (x < 1), y = x - 1 (x ≥ 1) ¦ y = {0 for x < 1; x - 1 for x ≥ 1}
y = { 0, x < 1; x - 1, x ≥ 1 ¦ y = {0 for x < 1; x - 1 for x ≥ 1}
y = u(x - 1) h(x - 1), where h(x) = 1 - cos x ¦ y = H(x - 1) (1 - cos(x - 1))
y = Σ b_n sin nx, where b_n = 1/2^n ¦ y = Σ_(n=0)^∞ sin(n x)/2^n
y = Σ x^n/n ¦ y = Σ_(n=1)^∞ x^n/n
y = e^(-x)(∫ e^x f dx + C) ¦ y = e^(-x) (∫ e^x f(x) dx + C)
""")
  void anAnswerIsReadAsItWasMeant(String typed, String shown) {
    assertThat(
            new AnswerReader(ProblemReader.read("y' + y = f(x) + u(x - 1)"), typed)
                .usual()
                .readAs(Notation.TEXT))
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
t ¦ f(t) = t for 0 < t < 1, f(t + 1) = f(t) ¦ t - floor(t)
t ¦ L{t e^(-2t) u(t - 1)} ¦ t*exp(-2*t)*heaviside(t - 1)
s ¦ F(s) = H(s)/(s + 1), s > 2 ¦ H(s)/(s + 1)
s ¦ L^-1{1/(s^2 + k)}, k > 0 ¦ 1/(s^2 + k)
""")
  void aFunctionIsReadWithAllThatIsSaidOfIt(String variable, String typed, String plain) {
    Expr read = DefinedFunction.read(typed, Symbol.of(variable)).typed();
    assertThat(read.canonical())
        .isEqualTo(DefinedFunction.read(plain, Symbol.of(variable)).typed().canonical());
  }
}
