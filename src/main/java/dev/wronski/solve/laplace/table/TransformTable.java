package dev.wronski.solve.laplace.table;

import dev.wronski.algebra.Expr;
import java.util.List;
import java.util.Optional;

/**
 * The pairs of a book's table that hold special functions or roots, for use in either direction. In
 * each, a is positive, b is any number, and n is above -1, or above the pole of its entry. The rest
 * of the table is computed, by the classes that apply it.
 */
public final class TransformTable {
  private static final List<Entry> ENTRIES =
      """
      log(t)                               | -(log(s) + EulerGamma)/s
      -log(t) - EulerGamma                 | log(s)/s
      log(t)^2                             | ((log(s) + EulerGamma)^2 + pi^2/6)/s
      log(t)/sqrt(t)                       | -sqrt(pi)*(log(4*s) + EulerGamma)/sqrt(s)
      erf(a*sqrt(t))                       | a/(s*sqrt(s + a^2))
      erfi(a*sqrt(t))                      | a/(s*sqrt(s - a^2))
      erfc(a*sqrt(t))                      | (1 - a/sqrt(s + a^2))/s
      exp(b^2*t)*erfc(b*sqrt(t))           | 1/(sqrt(s)*(sqrt(s) + b))
      1/sqrt(pi*t) - b*exp(b^2*t)*erfc(b*sqrt(t)) | 1/(sqrt(s) + b)
      erfc(a/sqrt(t))                      | exp(-2*a*sqrt(s))/s
      erf(a/sqrt(t))                       | (1 - exp(-2*a*sqrt(s)))/s
      exp(-a^2/t)/sqrt(t)                  | sqrt(pi)*exp(-2*a*sqrt(s))/sqrt(s)
      exp(-a^2/t)/t^(3/2)                  | sqrt(pi)*exp(-2*a*sqrt(s))/a
      2*sqrt(t/pi)*exp(-a^2/t) - 2*a*erfc(a/sqrt(t)) | exp(-2*a*sqrt(s))/s^(3/2)
      exp(-a^2*t^2)                        | sqrt(pi)*exp(s^2/(4*a^2))*erfc(s/(2*a))/(2*a)
      erf(a*t)                             | exp(s^2/(4*a^2))*erfc(s/(2*a))/s
      erfc(a*t)                            | (1 - exp(s^2/(4*a^2))*erfc(s/(2*a)))/s
      sin(a*sqrt(t))                       | a*sqrt(pi)*exp(-a^2/(4*s))/(2*s^(3/2))
      cos(a*sqrt(t))/sqrt(t)               | sqrt(pi)*exp(-a^2/(4*s))/sqrt(s)
      sin(a*sqrt(t))/t                     | pi*erf(a/(2*sqrt(s)))
      sinh(a*sqrt(t))                      | a*sqrt(pi)*exp(a^2/(4*s))/(2*s^(3/2))
      cosh(a*sqrt(t))/sqrt(t)              | sqrt(pi)*exp(a^2/(4*s))/sqrt(s)
      besselj(n, a*t)                      | (sqrt(s^2 + a^2) - s)^n/(a^n*sqrt(s^2 + a^2))
      besseli(n, a*t)                      | (s - sqrt(s^2 - a^2))^n/(a^n*sqrt(s^2 - a^2))
      besselj(n, a*t)/t                    | (sqrt(s^2 + a^2) - s)^n/(n*a^n)
      besseli(n, a*t)/t                    | (s - sqrt(s^2 - a^2))^n/(n*a^n)
      t^n*besselj(n, a*t)                  | (2*a)^n*gamma(n + 1/2)/(sqrt(pi)*(s^2 + a^2)^(n + 1/2))
      t^n*besseli(n, a*t)                  | (2*a)^n*gamma(n + 1/2)/(sqrt(pi)*(s^2 - a^2)^(n + 1/2))
      t^(n + 1)*besselj(n, a*t)            | 2*(2*a)^n*gamma(n + 3/2)*s/(sqrt(pi)*(s^2 + a^2)^(n + 3/2))
      t^(n/2)*besselj(n, a*sqrt(t))        | (a/2)^n*exp(-a^2/(4*s))/s^(n + 1)
      t^(n/2)*besseli(n, a*sqrt(t))        | (a/2)^n*exp(a^2/(4*s))/s^(n + 1)
      Si(a*t)                              | atan(a/s)/s
      Ci(a*t)                              | -log(1 + s^2/a^2)/(2*s)
      Ei(-a*t)                             | -log(1 + s/a)/s
      1/(t + a)                            | -exp(a*s)*Ei(-a*s)
      1/(t + a)^2                          | 1/a + s*exp(a*s)*Ei(-a*s)
      log(t + a)                           | (log(a) - exp(a*s)*Ei(-a*s))/s
      1/sqrt(t + a)                        | sqrt(pi)*exp(a*s)*erfc(sqrt(a)*sqrt(s))/sqrt(s)
      sqrt(t + a)                          | sqrt(a)/s + sqrt(pi)*exp(a*s)*erfc(sqrt(a)*sqrt(s))/(2*s^(3/2))
      1/(t^2 + a^2)                        | (Ci(a*s)*sin(a*s) + (pi/2 - Si(a*s))*cos(a*s))/a
      """
          .lines()
          .map(line -> line.split("\\|", -1))
          .map(
              sides ->
                  new Entry(TablePattern.read(sides[0], "t"), TablePattern.read(sides[1], "s")))
          .toList();

  private record Entry(TablePattern function, TablePattern image) {}

  private TransformTable() {}

  /**
   * The image of a constant multiple of an entry's function, which is written as {@link Monic}
   * does.
   */
  public static Optional<Expr> image(Expr function, LaplaceSheet sheet) {
    return ENTRIES.stream()
        .flatMap(
            entry ->
                entry
                    .function()
                    .translate(function, sheet.t(), entry.image(), sheet.s(), sheet)
                    .stream())
        .findFirst();
  }

  /** The other way. */
  public static Optional<Expr> original(Expr image, LaplaceSheet sheet) {
    return ENTRIES.stream()
        .flatMap(
            entry ->
                entry
                    .image()
                    .translate(image, sheet.s(), entry.function(), sheet.t(), sheet)
                    .stream())
        .findFirst();
  }
}
