package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.LogSeries;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Setting;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a student is told about a series. */
public record SeriesFeedback(Centre centre) {

  Sentence wrongTerm(TermByTerm.WrongTerm wrong, Optional<Symbol> constant, boolean first) {
    int sign = wrong.shape().log() % 2 == 0 ? 1 : centre.direction();
    return Sentence.of(
        "{}{} is {}: its coefficient is {}, but after the terms before it the equation needs {}.",
        first ? "The first wrong term" : "The first term that does not fit the equation",
        constant.map(c -> Sentence.of(" of the series with {}", c)).orElse(Sentence.of("")),
        name(wrong.shape(), wrong.power()),
        wrong.typed().times(sign),
        wrong.right().map(c -> Sentence.of("{}", c.times(sign))).orElse(Sentence.of("another")));
  }

  /** The advice for a coefficient that is a decimal within a hundredth of the right one. */
  static Optional<Sentence> rounding(TermByTerm.WrongTerm wrong, Set<Rational> decimals) {
    return wrong.typed() instanceof Rational typed
            && decimals.contains(typed.abs())
            && !Numbers.blurred(Set.of(typed.abs()), Setting.PRECISION).isEmpty()
        ? wrong
            .right()
            .filter(right -> Math.abs(Signs.roughly(right) / typed.doubleValue() - 1) < 0.01)
            .map(right -> Numbers.giveExactValue(Set.of(typed.abs())))
        : Optional.empty();
  }

  Sentence unmet(Condition condition, LogSeries<Expr> y) {
    Sentence fails =
        Sentence.of("Your series does not meet the condition {}.", condition.sentence());
    Optional<Expr> value = condition.prescribed();
    if (value.isEmpty() || condition.bounded()) {
      return fails;
    }
    int power = condition.values().get(0).function().primes();
    Expr right = y.scalars().of(value.get());
    for (int k = 2; k <= power; k++) {
      right = right.over(k);
    }
    Expr typed = y.part(Shape.PLAIN).coefficient(power);
    return typed.equals(right)
        ? fails
        : Sentence.of(
            "{} The first wrong term is {}: its coefficient is {}, and should be {}.",
            fails,
            name(Shape.PLAIN, power),
            typed,
            right);
  }

  Sentence right() {
    return Sentence.of("As a series about {}, it is right as far as it is written.", point(centre));
  }

  /** The centre in words: "x = 1", or "infinity". */
  public static Sentence point(Centre centre) {
    return centre
        .point()
        .map(point -> Sentence.of("{}", Formula.equal(centre.variable(), point)))
        .orElse(Sentence.of("infinity"));
  }

  static List<Sentence> notGeneral(int wanted, int found) {
    return List.of(
        Sentence.of(
            "Your series is right as far as it is written, but is not the general solution."),
        Sentence.of(
            "That needs {} independent {}, and yours has {}.",
            wanted,
            wanted == 1 ? "constant" : "constants",
            found == 0 ? "none" : found));
  }

  Sentence name(Shape shape, int power) {
    Expr exponent = shape.exponent().plus(Rational.of(power));
    Expr log = centre.logarithm(shape.log());
    return exponent.equals(ZERO) && log.equals(ONE)
        ? Sentence.of("the constant term")
        : Sentence.of("the one in {}", new Product(List.of(centre.power(exponent), log)));
  }
}
