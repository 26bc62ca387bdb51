package dev.wronski.verify.pieces;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.verify.pieces.Findings.naming;
import static dev.wronski.verify.pieces.Findings.worst;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.generality.Generality;
import dev.wronski.verify.residual.ResidualCheck;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The substitution of one smooth piece of an answer into every equation. */
final class PieceTrial {
  private static final int LONGEST_SHOWN = 120;
  private static final int MOST_BITS = 16_384;

  /** A place in a piece that is no simple fraction of its length. */
  private static final Rational SHARE = Rational.of(3_819_660_113L, 10_000_000_019L);

  private final Family piece;
  private final GeneralProblem problem;
  private final List<Point> held = new ArrayList<>();
  private Reach reach = Reach.NOWHERE;

  PieceTrial(Family piece) {
    this.piece = piece;
    this.problem = piece.setting.problem;
  }

  /** The piece, with what {@link #finding} saw of where it is real. */
  Generality.Solution solution() {
    return new Generality.Solution(piece, reach, held);
  }

  /** The finding on the piece, or on the same formula as it is followed from one end. */
  Finding finding(Family followed) {
    return worst(
        problem.equations(),
        equation -> {
          ResidualCheck check = ResidualCheck.of(followed, equation);
          reach = Collections.max(List.of(reach, check.reach()));
          held.addAll(check.held());
          Finding finding =
              check.finding() instanceof Finding.Open
                      && check.held().isEmpty()
                      && !piece.domain.interval().equals(problem.range())
                  ? atExactPlace(equation).orElse(check.finding())
                  : check.finding();
          return problem.equations().size() == 1
              ? finding
              : naming(finding, () -> Sentence.of("The equation {} does not hold.", equation));
        });
  }

  /** Sampling misses a piece that is too short or too far out for doubles. */
  private Optional<Finding> atExactPlace(Equation equation) {
    Interval interval = piece.domain.interval();
    List<Expr> ends = interval.ends();
    Expr width =
        ends.size() == 2
            ? ends.get(1).minus(ends.get(0))
            : interval.to().isEmpty() ? ONE : MINUS_ONE;
    Optional<Probe> probe =
        piece
            .domain
            .at(ends.get(0).plus(width.times(SHARE)), piece.domain.draw(0))
            .filter(piece.domain::contains)
            .map(point -> piece.probe(equation.difference(), point, Reach.NOWHERE, MOST_BITS));
    if (probe.filter(value -> value.is(Probe.Outcome.DIFFERS)).isPresent()) {
      return Optional.of(
          Findings.refuted(Sentence.of("Substituting it does not satisfy the equation.")));
    }
    Optional<Finding> proof =
        probe
            .filter(Probe::isDefined)
            .flatMap(value -> piece.substituteInto(equation.difference()))
            .filter(piece::provesZero)
            .map(zero -> Finding.Holds.of(Evidence.PROVED));
    reach = proof.isPresent() ? Reach.NOWHERE : reach;
    return proof;
  }

  /** Says which piece is wrong, and what it and the equation come to there if that is short. */
  Sentence blame() {
    Sentence where =
        Sentence.of(
            "The piece for {} is wrong.",
            piece.domain.interval().around(List.of(problem.variable())));
    List<Equation> formulas =
        problem.unknowns().stream()
            .map(Unknown::symbol)
            .map(y -> new Equation(y, piece.exact(y)))
            .toList();
    Sentence what =
        Sentence.of(
            "There your answer is {}, and the {} is {}.",
            formulas,
            problem.noun(),
            problem.equations().stream().map(PieceTrial::collected).toList());
    return Notation.TEXT.print(what).length() > LONGEST_SHOWN
        ? where
        : Sentence.join(List.of(where, what));
  }

  private static Equation collected(Equation equation) {
    return new Equation(
        Expansion.of(equation.left().canonical()), Expansion.of(equation.right().canonical()));
  }
}
