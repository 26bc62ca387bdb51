package dev.wronski.verify.series;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import java.util.List;
import java.util.Optional;

/**
 * Marks a typed asymptotic series against the families that are right.
 *
 * @param complete whether no other series can be right
 * @param terms how many are asked for
 * @param leading the start that the question gives
 * @param linear whether any multiple of a family will do
 */
public record AsymptoticKey(
    Problem problem,
    Centre centre,
    List<AsymptoticFamily> families,
    boolean complete,
    int terms,
    Optional<Expr> leading,
    boolean linear) {
  /** Of several series, each must be right. */
  public Comparison mark(List<Expr> formulas) {
    List<Comparison> marks =
        formulas.stream()
            .map(
                formula ->
                    families.stream()
                        .flatMap(family -> mark(formula, family).stream())
                        .reduce(Comparison::or)
                        .orElseGet(() -> stranger(formula)))
            .toList();
    return marks.stream()
        .filter(mark -> mark.verdict() != Verdict.CORRECT)
        .findFirst()
        .orElse(marks.get(0));
  }

  /**
   * A series that starts like no family is wrong, if it is plain and the families are all known.
   */
  private Comparison stranger(Expr formula) {
    Expr written = written(formula);
    Symbol x = problem.variable();
    boolean plain =
        written.find(Call.class::isInstance).stream().allMatch(call -> !call.has(x) || call.is(EXP))
            && written.find(node -> node.is(EXP) && node.has(x)).size() <= (linear ? 1 : 0)
            && written.symbols().stream()
                .allMatch(
                    symbol ->
                        symbol.equals(x)
                            || problem.parameters().contains(symbol)
                            || (linear && written.has(x)))
            && written
                .find(node -> node instanceof Power && node.base() instanceof Sum && node.has(x))
                .isEmpty();
    return plain && complete && hasClearStart(written)
        ? Comparison.incorrect(Flaw.WRONG_ANSWER, "Your series does not start with the right term.")
        : Comparison.undecided("it does not start like a series that Wronski found");
  }

  /** Whether it is a sum of powers, times the exponential of powers that grow, if it has one. */
  private boolean hasClearStart(Expr written) {
    Expr exponential =
        Expr.product(
            List.copyOf(written.find(node -> node.is(EXP) && node.has(problem.variable()))));
    try {
      TermList.of(Expansion.of(Expansion.of(written).over(exponential)), centre);
      return !exponential.is(EXP)
          || TermList.of(Expansion.of(exponential.parts().get(0)), centre).terms().keySet().stream()
              .allMatch(place -> place.power() < 0);
    } catch (NoSeriesException otherForm) {
      return false;
    }
  }

  /** What is typed, for a positive variable: √(π/(2x)) is a constant times a power of it. */
  private Expr written(Expr formula) {
    Symbol x = problem.variable();
    return SeriesKey.written(formula)
        .rewrite(
            node -> {
              if (node.is(ABS) && node.parts().get(0).equals(x)) {
                return x;
              }
              return node instanceof Power && node.base().has(x) && !(node.base() instanceof Sum)
                  ? Expr.product(
                      node.base().factors().stream()
                          .map(
                              factor ->
                                  factor.base().equals(x)
                                      ? x.pow(factor.exponent().times(node.exponent()))
                                      : factor.pow(node.exponent()))
                          .toList())
                  : node;
            });
  }

  /** The mark against one family; empty if the answer starts like another. */
  private Optional<Comparison> mark(Expr formula, AsymptoticFamily family) {
    Symbol x = problem.variable();
    Expr series = Expansion.of(Expansion.of(written(formula)).over(family.exponential()));
    TermList typed;
    try {
      typed = TermList.of(series, centre);
    } catch (NoSeriesException otherExponential) {
      return Optional.empty();
    }
    TermList right =
        TermList.of(
            Expansion.of(
                Sum.asGiven(family.series().summands(x)).canonical().times(x.pow(family.power()))),
            centre);
    List<Double> powers = right.terms().keySet().stream().map(TermList.Place::power).toList();
    SeriesKey.Known known =
        new SeriesKey.Known(
            right,
            leading.filter(family::hasFirstTerm).isPresent()
                ? powers.get(0)
                : Double.NEGATIVE_INFINITY,
            powers.get(Math.min(terms, powers.size()) - 1),
            family.series().isExact() ? Double.POSITIVE_INFINITY : powers.get(powers.size() - 1));
    if (typed.isEmpty() || typed.first().compareTo(right.first()) != 0) {
      return Optional.empty();
    } else if (linear) {
      return Optional.of(
          new SeriesKey(centre, Optional.empty(), List.of(known), problem.parameters())
              .single(series, right.first()));
    }
    return TermList.isZero(typed.at(right.first()).minus(right.at(right.first())))
        ? Optional.of(
            new SeriesKey(centre, Optional.of(known), List.of(), problem.parameters())
                .general(List.of(series)))
        : Optional.empty();
  }
}
