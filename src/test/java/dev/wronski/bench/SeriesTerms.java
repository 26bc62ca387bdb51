package dev.wronski.bench;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.problem.SeriesOutcome;

/** Prints the milliseconds of fifteen runs of 2,000 exact terms, and then the last coefficient. */
public final class SeriesTerms {
  private SeriesTerms() {}

  public static void main(String[] arguments) {
    Expr last = ZERO;
    for (int run = 0; run < 15; run++) {
      long start = System.nanoTime();
      SeriesOutcome outcome = new Wronski().series("(1 - x^2)y'' - 2x y' + (x + 1/3)y = 0", 2000);
      System.out.println((System.nanoTime() - start) / 1e6);
      last =
          ((SeriesOutcome.Found) outcome)
              .basis().stream()
                  .filter(member -> member.exponent().isZero())
                  .findFirst()
                  .orElseThrow()
                  .coefficients()
                  .get(0)
                  .get(1999);
    }
    System.out.println(Notation.PLAIN.print(last));
  }
}
