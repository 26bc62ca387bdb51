package dev.wronski.solve.value;

import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import java.time.Duration;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Values and eigenvalues across jumps")
class JumpsTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private static Approximation value(String problem, String at) {
    return WRONSKI.value(WRONSKI.read(problem).problem(), read(at), 15);
  }

  private static String digits(Approximation result) {
    assertThat(result).isInstanceOf(Approximation.Found.class);
    return ((Approximation.Found) result).decimal();
  }

  /** The long decimals are mpmath's, integrated or solved piece by piece at 30 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = dirac(t), y(0) = 0, y'(0) = 0 ¦ pi/6 ¦ 0.500000000000000
          y'' + y = dirac(t), y(0) = 0, y'(0) = 0 ¦ -1 ¦ 0
          y'' + y = dirac(t - pi), y(4) = 0, y'(4) = 0 ¦ pi/6 ¦ 0.500000000000000
          y'' = diracprime(1, t - 1), y(0) = 0, y'(0) = 1 ¦ 2 ¦ 3.00000000000000
          y'' + y = square(t), y(0) = 0, y'(0) = 0 ¦ 30 ¦ -3.93077754786410
          y'' + y = |sin t|, y(0) = 0, y'(0) = 0 ¦ 10 ¦ 1.34869481322830
          y' = floor(t), y(0) = 0 ¦ 7/2 ¦ 4.50000000000000
          y' = sign(x - 1/3), y(0) = 0 ¦ 1 ¦ 0.333333333333333
          y' = sum(dirac(t - n), n, 0, infinity), y(0) = 0 ¦ 7/2 ¦ 4.00000000000000
          y'' = |x| y, y(-1) = 1, y'(-1) = 0 ¦ 2 ¦ 5.60815254449234
          y'' = |x - cos x| y, y(-1) = 1, y'(-1) = 0 ¦ 1 ¦ 4.13513846178440
          ((1 + u(x - 1)) y')' = 0, y(0) = 0, y(2) = 1 ¦ 1 ¦ 0.666666666666667
          ((1 + u(x - 1)) y'')'' = 1, y(0) = 0, y'(0) = 0, y''(2) = 0, y'''(2) = 0 ¦ 2 ¦ 1.93750000000000
          ({1 for 0 < x < 1; 2 for 1 < x < 2} y')' = 1, y'(0) = 1, y(2) = 1 ¦ 1/2 ¦ -1.12500000000000
          y'' = 3 dirac(x - 1) y, y(0) = 1, y'(0) = 0 ¦ 2 ¦ 4.00000000000000
          x y'' + y' = x u(x - 1/2), y(0) bounded, y(1) = 0 ¦ 1/4 ¦ -0.100856602430007
          y' = -y^2 + dirac(t - 1), y(2) = 3/5 ¦ 0 ¦ 1.00000000000000
          y'' + sin y = dirac(t - pi) + max(0, t - 4), y(0) = 1, y'(0) = 0 ¦ 5 ¦ 1.20333032459656
          y'' + y' |y'| + y = 0, y(0) = 1, y'(0) = 0 ¦ 10 ¦ -0.188514854262110
          y' = 1 + heaviside(e^(-100(y - 5)^2) - 1/e), y(0) = 0 ¦ 10 ¦ 10.1000000000000
          y'' = -sign(y), y(0) = 1, y'(0) = 0 ¦ -10 ¦ 0.137084989847604
          y'' + max(y, 4y) = 0, y(0) = 0, y'(0) = 1 ¦ 5pi/6 ¦ -0.866025403784439
          y' = sqrt(t - 1) u(t - 1), y(0) = 0 ¦ 10 ¦ 18.0000000000000
          y' = integrate(s, s, 0, x), y(0) = 0 ¦ 3 ¦ 4.50000000000000
          y = t + integrate(sin(t - s) y(s), s, 0, t) ¦ 3 ¦ 7.50000000000000
          """)
  void valuesCrossJumps(String problem, String at, String expected) {
    assertThat(digits(value(problem, at))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = dirac(t - 1), y(0) = 2 ¦ 1 ¦ jumps at t = 1, from 2.00000000000000 just before to 3.00000000000000 just after
          y' = -y^2 + dirac(t), y(0) = 1 ¦ 0 ¦ from 1.00000000000000 just before to 2.00000000000000
          y' + y = diracprime(1, t - 1), y(0) = 0 ¦ 1 ¦ the solution itself has an impulse at 1
          y' = y dirac(t - 1), y(0) = 1 ¦ 2 ¦ no one meaning
          y' = floor(t), y(0) = 0 ¦ 10^6 ¦ junctions
          y'' + y + sign(y')/10 = 0, y(0) = 1, y'(0) = 0 ¦ 20 ¦ at x = 15.708
          y' = u(t - 1)/(t - 2)^2, y(0) = 0 ¦ 3 ¦ singular at or very near t = 2
          y' = sign(y), y(0) = 0 ¦ 1 ¦ not unique
          y' = floor(y), y(0) = 3/2 ¦ 1 ¦ not in an impulse or a floor
          y' + y = f(t), y(0) = 0 ¦ 1 ¦ Put a formula for f(t)
          """)
  void whereThereIsNoValueTheReasonIsGiven(String problem, String at, String words) {
    assertThat(value(problem, at).toString()).contains(words);
  }

  /** Each number is mpmath's root of the equation that matching the pieces by hand gives. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + lambda (1 + 3u(x - 1/2)) y = 0, y(0) = 0, y(1) = 0 ¦ 3 ¦ 67.13866232
          -y'' + 5 dirac(x - 1/3) y = lambda y, y(0) = 0, y(1) = 0 ¦ 0 ¦ 14.95401480
          -y'' - 20 dirac(x - 1/2) y = lambda y, y(0) = 0, y(1) = 0 ¦ 0 ¦ -99.98182517
          y'' + lambda (1 + dirac(x - 1/2)) y = 0, y(0) = 0, y(1) = 0 ¦ 2 ¦ 46.93944732
          ((1 + 3u(x - 1)) y')' + lambda y = 0, y(0) = 0, y'(2) = 0 ¦ 2 ¦ 29.61663349
          -y'' + dirac(x - 1/2) y = lambda y, y(0) = y(1), y'(0) = y'(1) ¦ 0 ¦ 0.9219626736
          x y'' + y' + lambda x (1 + u(x - 1/2)) y = 0, y(0) bounded, y(1) = 0 ¦ 1 ¦ 21.29188741
          """)
  void eigenvaluesAreCountedAcrossJumps(String problem, int index, String expected) {
    Approximation result = WRONSKI.eigenvalue(WRONSKI.read(problem).problem(), index, 10);
    assertThat(digits(result)).isEqualTo(expected);
  }
}
