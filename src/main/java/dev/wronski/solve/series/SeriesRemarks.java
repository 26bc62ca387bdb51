package dev.wronski.solve.series;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Shape;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.SeriesOutcome.Kind;
import dev.wronski.problem.TruncatedSeries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What must be said beside a series: what was assumed of the parameters, and where it holds. */
final class SeriesRemarks {
  private SeriesRemarks() {}

  /** That the divisors are not zero, and that what is under a root or logarithm is positive. */
  static List<Sentence> assumptions(GeneralProblem problem, Collection<Expr> divisors) {
    List<Sentence> remarks = new ArrayList<>();
    List<Formula> nonZero =
        divisors.stream()
            .flatMap(divisor -> Simplifier.factor(divisor).factors().stream())
            .map(Expr::base)
            .filter(factor -> !factor.symbols().isEmpty() && !factor.is(EXP))
            .distinct()
            .map(factor -> Formula.of(factor, Relation.UNEQUAL, ZERO))
            .toList();
    if (!nonZero.isEmpty()) {
      remarks.add(Sentence.of("This assumes {}.", nonZero));
    }
    boolean constants =
        problem.conditions().size() < problem.order()
            || problem.conditions().stream()
                .anyMatch(
                    condition ->
                        condition.equation().difference().anyMatch(problem.parameters()::contains));
    Predicate<Expr> isLetter =
        node -> problem.parameters().contains(node) || (constants && problem.isUnknown(node));
    if (problem
        .differences()
        .canonical()
        .anyMatch(node -> needsSign(node) && node.parts().get(0).anyMatch(isLetter))) {
      remarks.add(
          Sentence.of(
              "What has letters under a root, a logarithm or an absolute value is taken as"
                  + " positive."));
    }
    return remarks;
  }

  /** Why the series would go against an assumption, since it takes such letters as positive. */
  static Optional<Sentence> objection(GeneralProblem problem) {
    if (problem.assumptions().isEmpty()) {
      return Optional.empty();
    }
    Premises stated = Premises.of(problem);
    return problem.differences().canonical().find(SeriesRemarks::needsSign).stream()
        .map(node -> node.parts().get(0))
        .flatMap(inside -> Stream.<Expr>concat(Stream.of(inside), inside.symbols().stream()))
        .filter(part -> !part.has(problem.variable()) && stated.sign(part) < 0)
        .findFirst()
        .map(
            part ->
                Sentence.of(
                    "A series takes what is under a root, a logarithm or an absolute value as"
                        + " positive, but the assumptions make {} negative. Write the equation in"
                        + " positive parameters.",
                    part));
  }

  private static boolean needsSign(Expr node) {
    return node.is(LOG)
        || node.is(ABS)
        || !(node.exponent() instanceof Rational n && n.isInteger());
  }

  /** What the exponents call for. */
  static List<Sentence> exponents(Frobenius method, List<TruncatedSeries> all) {
    List<Sentence> remarks = new ArrayList<>();
    Set<Expr> differences = new LinkedHashSet<>();
    for (TruncatedSeries series : all) {
      for (Expr root : method.exponents()) {
        Expr difference = Shape.tidy(series.exponent().minus(root));
        Expr upright = Shape.of(difference.negate(), 0).exponent();
        if (!difference.symbols().isEmpty() && !differences.contains(upright)) {
          differences.add(Shape.of(difference, 0).exponent());
        }
      }
    }
    if (!differences.isEmpty()) {
      remarks.add(
          Sentence.of(
              differences.size() == 1
                  ? "This assumes that {} is not an integer."
                  : "This assumes that none of {} is an integer.",
              differences));
    }
    Centre centre = method.local.centre;
    if (method.local.kind() != Kind.ORDINARY) {
      all.stream()
          .flatMap(series -> hiddenLogarithm(method, series))
          .distinct()
          .forEach(remarks::add);
    }
    if (all.stream().anyMatch(series -> series.exponent().has(Constant.I))) {
      remarks.add(
          Sentence.of(
              "If the equation is real, the real and imaginary parts of a complex member are real"
                  + " solutions."));
    }
    if (centre.point().stream().noneMatch(point -> point.has(Constant.I))
        && all.stream()
            .anyMatch(
                series ->
                    series.logPower() > 0 || !Shape.of(series.exponent(), 0).equals(Shape.PLAIN))) {
      remarks.add(
          Sentence.of(
              "Powers and logarithms are written for {}.",
              Formula.of(centre.variable(), Relation.GREATER, centre.point().orElse(ZERO))));
    }
    return remarks;
  }

  private static Stream<Sentence> hiddenLogarithm(Frobenius method, TruncatedSeries series) {
    return SeriesSteps.gaps(method, series.exponent())
        .filter(gap -> gap >= series.terms())
        .limit(1)
        .map(
            gap ->
                Sentence.of(
                    "A logarithm may enter the series with exponent {} at {}; {} terms would show"
                        + " whether it does.",
                    series.exponent(),
                    series.centre().power(series.exponent().plus(Rational.of(gap))),
                    gap + 1));
  }
}
