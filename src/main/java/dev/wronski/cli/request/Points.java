package dev.wronski.cli.request;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.CentreReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Reads the points and intervals that options give. What cannot be read is a bad request. */
public final class Points {
  private Points() {}

  public static Expr read(Wronski wronski, ReadProblem problem, String text) {
    try {
      return wronski.readPoint(problem, text);
    } catch (UnreadableException malformed) {
      throw unreadable(malformed);
    } catch (IllegalArgumentException notANumber) {
      throw new BadRequestException(String.valueOf(notANumber.getMessage()));
    }
  }

  /** A constant, or infinity. */
  public static Centre centre(ReadProblem problem, String text) {
    return centre(problem.system(), text);
  }

  /** The same for a problem in any number of unknowns. */
  public static Centre centre(ReadSystem problem, String text) {
    try {
      return CentreReader.read(problem, text);
    } catch (UnreadableException malformed) {
      throw unreadable(malformed);
    }
  }

  private static BadRequestException unreadable(UnreadableException malformed) {
    return new BadRequestException("The point cannot be read. " + malformed.withCaret());
  }

  /** A number such as 0.5 or pi/2, as it was typed. */
  public static Expr number(String text) {
    try {
      List<Expr> values = TypedFormula.read(text, Symbol.of("x"), List.of()).values();
      if (values.size() != 1 || !values.get(0).symbols().isEmpty()) {
        throw new BadRequestException("The point must be a number, such as 2, 0.5 or pi/2.");
      }
      return values.get(0);
    } catch (UnreadableException malformed) {
      throw unreadable(malformed);
    }
  }

  /** The exact ends of A..B or A:B. */
  public static List<Expr> ends(String text) {
    List<Expr> ends =
        Arrays.stream(text.split(":|\\.{2,3}+", -1))
            .map(Points::number)
            .map(Expr::canonical)
            .toList();
    if (ends.size() != 2
        || !(Signs.roughly(ends.get(0)) < Signs.roughly(ends.get(1)))
        || !ends.stream().allMatch(end -> Math.abs(Signs.roughly(end)) < 1e100)) {
      throw new BadRequestException(
          "Write the range as a lower and a higher number , such as 0..2pi or 0:2pi.");
    }
    return ends;
  }

  /** The same, rounded if they are not fractions. */
  public static List<Rational> range(Wronski wronski, ReadProblem problem, String text) {
    return ends(text).stream()
        .map(
            end ->
                end.canonical() instanceof Rational exact
                    ? exact
                    : Rational.of(BigDecimal.valueOf(Signs.roughly(end))))
        .toList();
  }
}
