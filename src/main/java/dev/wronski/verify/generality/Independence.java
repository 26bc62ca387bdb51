package dev.wronski.verify.generality;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How many of an answer's constants act independently: the rank of the Jacobian of the state (y,
 * y', …), of all unknowns together, with respect to them. For a linear combination that is the
 * Wronskian. A pivot that excludes zero proves a lower bound; a shortfall is confirmed at several
 * points and at high precision.
 */
final class Independence {
  private static final int CONFIRMATIONS = 4;
  private static final int MOST_ROUNDS = 20;
  private static final int MOST_BITS = 8192;

  /** The rank at a point, and for each constant that adds nothing, it and those that it repeats. */
  record Rank(int value, List<List<Symbol>> groups) {}

  private final Family family;
  private final Reach reach;
  private final List<Symbol> constants;
  private final List<GeneralProblem.Unknown> unknowns;

  /** For each constant, the derivative of each unknown with respect to it. */
  private final List<List<Expr>> sensitivities;

  Independence(Family family, Reach reach) {
    this(family, reach, family.setting.problem.unknowns(), family::sensitivity);
  }

  /** For some of the unknowns, given how each of them changes with each constant. */
  Independence(
      Family family,
      Reach reach,
      List<GeneralProblem.Unknown> unknowns,
      BiFunction<Symbol, Symbol, Expr> sensitivity) {
    this.family = family;
    this.reach = reach;
    this.constants = family.domain.constants();
    this.unknowns = unknowns;
    this.sensitivities =
        constants.stream()
            .map(
                constant ->
                    unknowns.stream()
                        .map(unknown -> sensitivity.apply(unknown.symbol(), constant))
                        .toList())
            .toList();
  }

  /** The highest rank seen, stopping once it is high enough; empty if that cannot be told. */
  Optional<Rank> rank(List<Point> first, int wanted) {
    Rank best = null;
    int confirmed = 0;
    Iterator<Point> points =
        Stream.concat(
                first.stream().limit(1),
                IntStream.range(0, MOST_ROUNDS)
                    .boxed()
                    .flatMap(
                        round -> Sampling.everywhere(family, round).filter(this::isReal).limit(4)))
            .iterator();
    while (confirmed < CONFIRMATIONS && points.hasNext()) {
      Point point = points.next();
      try {
        Evaluation rough = family.setting.at(point, 1, Setting.PRECISION, reach);
        Rank rank = eliminate(rough);
        long bits = Setting.PRECISION + (2L + wanted) * rough.scale().spread();
        if (rank.value() < wanted && bits <= MOST_BITS) {
          rank = eliminate(family.setting.at(point, 1, (int) bits + 32 * wanted, reach));
          confirmed++;
        }
        if (rank.value() >= wanted) {
          return Optional.of(rank);
        }
        best = best == null || rank.value() > best.value() ? rank : best;
      } catch (IndeterminateException | NotRealException unusable) {
        // Another point will do.
      }
    }
    return confirmed < CONFIRMATIONS ? Optional.empty() : Optional.ofNullable(best);
  }

  private boolean isReal(Point point) {
    return unknowns.stream()
        .allMatch(
            unknown ->
                family
                    .setting
                    .probe(point, reach, 0, at -> family.series(at, unknown.symbol(), 1).value())
                    .isDefined());
  }

  /** A row for each part of the state, and a column for each constant. */
  private Matrix<Complex> jacobian(Evaluation at) {
    int terms = unknowns.stream().mapToInt(GeneralProblem.Unknown::order).max().orElseThrow();
    Evaluation along =
        at.with(
            family instanceof ImplicitFamily curves
                ? Map.of(curves.y, curves.series(at, curves.y, terms))
                : Map.of(),
            terms);
    List<List<Complex>> columns = new ArrayList<>();
    for (List<Expr> ofConstant : sensitivities) {
      List<Complex> column = new ArrayList<>();
      for (int i = 0; i < unknowns.size(); i++) {
        Series series = along.of(ofConstant.get(i));
        IntStream.range(0, unknowns.get(i).order())
            .mapToObj(series::coefficient)
            .forEach(column::add);
      }
      columns.add(column);
    }
    return Matrix.ofColumns(new ComplexBalls(at.precision()), columns);
  }

  private Rank eliminate(Evaluation at) {
    Matrix<Complex> jacobian = jacobian(at);
    BallEchelon echelon = echelon(jacobian, at.precision(), family.setting.budget);
    List<Integer> pivots = echelon.pivotColumns();
    // Constants that come after a full set are spare, which is no fault.
    int needed =
        pivots.size() == jacobian.height() ? pivots.get(pivots.size() - 1) : constants.size();
    List<List<Symbol>> groups = new ArrayList<>();
    for (int column = 0; column < needed; column++) {
      if (!pivots.contains(column)) {
        List<Complex> weights = echelon.combination(column);
        IntStream repeated =
            IntStream.range(0, weights.size())
                .filter(i -> !weights.get(i).containsZero())
                .map(pivots::get);
        groups.add(
            IntStream.concat(repeated, IntStream.of(column)).mapToObj(constants::get).toList());
      }
    }
    return new Rank(pivots.size(), groups);
  }

  /** Eliminates on the best-known pivots, and pays for each product by its length. */
  static BallEchelon echelon(Matrix<Complex> matrix, int precision, Budget budget) {
    return new BallEchelon(
        matrix,
        matrix.width(),
        Complex::accurateBits,
        products -> budget.spend(products * (1 + precision / 256)));
  }
}
