package dev.wronski.verify.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LinearEquation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The numbers that can be read off a problem with no work. */
public final class Obvious {
  private Obvious() {}

  /** Its initial values, the equilibria of a first-order equation, and the numbers in it. */
  public static List<Expr> in(GeneralProblem problem) {
    Stream<Expr> written =
        Stream.concat(
            problem.conditions().stream().flatMap(given -> given.prescribed().stream()),
            problem.differences().find(Rational.class::isInstance).stream()
                .map(number -> ((Rational) number).abs()));
    return Stream.concat(equilibria(problem).stream(), written)
        .map(Expr::canonical)
        .filter(number -> number.symbols().isEmpty())
        .distinct()
        .toList();
  }

  /** The right side of one linear equation, unless that is 0. */
  public static Optional<Expr> forcing(GeneralProblem problem) {
    return problem
        .scalar()
        .flatMap(LinearEquation::of)
        .map(LinearEquation::forcing)
        .filter(side -> !side.isZero());
  }

  /** The constants that solve one equation, as far as they can be isolated. */
  private static List<Expr> equilibria(GeneralProblem problem) {
    Symbol y = problem.symbols().get(0);
    Map<Symbol, Expr> atRest = new HashMap<>();
    problem.differences().symbols().stream()
        .filter(symbol -> symbol.primes() > 0)
        .forEach(derivative -> atRest.put(derivative, Rational.ZERO));
    try {
      return problem.unknowns().size() > 1
          ? List.of()
          : Isolation.solve(problem.equations().get(0).difference().substitute(atRest), y).stream()
              .filter(level -> !problem.varies(level))
              .toList();
    } catch (UndefinedException singular) {
      return List.of();
    }
  }
}
