package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Behaviour;
import dev.wronski.verify.equilibria.EnclosedNumbers;
import dev.wronski.verify.equilibria.ExactSigns;
import dev.wronski.verify.equilibria.Stability;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stability of an equilibrium of x′ = f(x), from the sign of f on each side. */
record ScalarStability(AutonomousSystem system, Expr point, Neighbourhood near) {
  Behaviour behaviour() {
    Symbol x = near.coordinate(0);
    Optional<LowestTerm> lowest =
        near.isAnalytic() ? near.lowestTerm(near.rate(0), x) : Optional.empty();
    return lowest
        .map(this::byDerivative)
        .or(this::byLowestPower)
        .or(() -> Tried.of(this::bySamples).result())
        .orElse(
            new Behaviour(
                Optional.empty(),
                Stability.UNDECIDED,
                "undecided",
                Sentence.of(
                    "The sign of {} beside the point could not be found.", x.withPrimes(1))));
  }

  private Behaviour byDerivative(LowestTerm term) {
    int right = near.signs().sign(term.coefficient());
    int left = term.isOdd() ? -right : right;
    return between(left, right);
  }

  private Optional<Behaviour> bySamples() {
    EnclosedNumbers numbers = near.signs().numbers();
    if (!system.parameters().isEmpty()) {
      return Optional.empty();
    }
    Expr rough = numbers.decimal(point, 20);
    return PhaseLine.of(
            system,
            Interval.between(rough.minus(Rational.ONE), rough.plus(Rational.ONE)),
            near.signs())
        .map(PhaseLine::pieces)
        .flatMap(
            pieces ->
                IntStream.range(1, pieces.size())
                    .filter(
                        k -> numbers.coincide(pieces.get(k).interval().from().orElseThrow(), point))
                    .mapToObj(
                        k -> between(pieces.get(k - 1).direction(), pieces.get(k).direction()))
                    .findFirst());
  }

  /** From the sign on each side, which is 0 where the equation has no value. */
  private Behaviour between(int left, int right) {
    Symbol rate = near.coordinate(0).withPrimes(1);
    if (left == 0 && right == 0) {
      return new Behaviour(
          Optional.empty(),
          Stability.UNDECIDED,
          "undecided",
          Sentence.of("The equation has no value on either side."));
    } else if (left == 0 || right == 0) {
      Stability stability = left > 0 || right < 0 ? Stability.STABLE : Stability.UNSTABLE;
      String side = left == 0 ? "above" : "below";
      return new Behaviour(
          Optional.empty(),
          stability,
          stability.phrase() + " (from " + side + ")",
          Sentence.of(
              "{} just {} the point, and the equation has no value on the other side.",
              new Assumption(rate, left + right).formula(),
              side));
    } else if (left == right) {
      return new Behaviour(
          Optional.empty(),
          Stability.SEMISTABLE,
          "semistable (attracts from " + (left > 0 ? "below" : "above") + ")",
          Sentence.of("{} on both sides of the point.", new Assumption(rate, left).formula()));
    }
    return new Behaviour(
        Optional.empty(),
        left > 0 ? Stability.STABLE : Stability.UNSTABLE,
        left > 0 ? "asymptotically stable (sink)" : "unstable (source)",
        Sentence.of(
            "{} just below the point, and {} just above it.",
            new Assumption(rate, left).formula(),
            new Assumption(rate, right).formula()));
  }

  /** For a sum of powers such as ay − b√y, whose lowest decides on each side. */
  private Optional<Behaviour> byLowestPower() {
    return Expansion.of(near.rate(0)).terms().stream().allMatch(this::isPower)
        ? signBeside(-1).flatMap(left -> signBeside(1).map(right -> between(left, right)))
        : Optional.empty();
  }

  private Optional<Integer> signBeside(int side) {
    Symbol s = Neighbourhood.S;
    ExactSigns signs = near.signs().assuming(List.of(new Assumption(s, 1)));
    Optional<Expr> rate =
        Tried.ifDefined(
            () -> signs.aside().at(near.rate(0), Map.of(near.coordinate(0), s.times(side))));
    if (rate.isEmpty()) {
      return Optional.of(0);
    }
    Map<Expr, Expr> terms = Expansion.collect(rate.get(), factor -> factor.has(s));
    return terms.keySet().stream().allMatch(key -> key.base().equals(s))
        ? terms.entrySet().stream()
            .min(Comparator.comparing(term -> term.getKey().exponent().coefficient()))
            .map(term -> signs.sign(term.getValue()))
        : Optional.empty();
  }

  private boolean isPower(Expr term) {
    return term.factors().stream()
        .allMatch(
            factor ->
                near.signs().isConstant(factor)
                    || (Signs.withoutBars(factor.base()) instanceof Symbol
                        && factor.exponent() instanceof Rational));
  }
}
