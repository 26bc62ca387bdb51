package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.Interval;
import dev.wronski.solve.Tried;
import dev.wronski.solve.equilibria.location.ZeroSet;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.solve.equilibria.result.Completeness;
import dev.wronski.verify.equilibria.ExactSigns;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sign of f in x′ = f(x) between the places where it is zero, jumps, or stops being defined.
 * Between two of them it is continuous and not zero, so one sample tells its sign.
 *
 * @param pieces ascending
 */
public record PhaseLine(List<Piece> pieces) {
  /** An open interval, a point in it, and the value of f there if it has one. */
  public record Piece(Interval interval, Rational sample, Optional<Expr> rate, int direction) {}

  /**
   * The line of an equation without letters, within a window; empty unless all those places are
   * found.
   */
  public static Optional<PhaseLine> of(AutonomousSystem system, Interval window, ExactSigns signs) {
    Expr f = system.rates().get(0);
    List<Expr> cuts = new ArrayList<>();
    for (Expr function :
        Stream.concat(
                Stream.of(f),
                f.find(node -> true).stream().flatMap(node -> Neighbourhood.edge(node).stream()))
            .filter(function -> !signs.isConstant(function))
            .distinct()
            .toList()) {
      ZeroSet zeros = ZeroSet.of(List.of(function), system.state(), List.of(window), signs);
      if (!zeros.sets().isEmpty()
          || !zeros.windows().periods().isEmpty()
          || !zeros
              .windows()
              .completeness()
              .equals(new Completeness(List.of(window), List.of(), List.of()))) {
        return Optional.empty();
      }
      zeros.points().forEach(point -> cuts.addAll(point.point(system.state())));
    }
    List<Expr> inner =
        signs.numbers().ascending(cuts).stream()
            .filter(
                cut -> window.ends().stream().noneMatch(end -> signs.numbers().coincide(end, cut)))
            .toList();
    return Optional.of(
        new PhaseLine(
            IntStream.rangeClosed(0, inner.size())
                .mapToObj(k -> piece(system, window.part(inner, k), signs))
                .toList()));
  }

  private static Piece piece(AutonomousSystem system, Interval interval, ExactSigns signs) {
    Rational sample = signs.numbers().inside(interval);
    return Tried.ifDefined(
            () -> {
              Expr rate = signs.at(system.rates().get(0), system.valuesAt(List.of(sample)));
              return new Piece(interval, sample, Optional.of(rate), signs.sign(rate));
            })
        .orElse(new Piece(interval, sample, Optional.empty(), 0));
  }
}
