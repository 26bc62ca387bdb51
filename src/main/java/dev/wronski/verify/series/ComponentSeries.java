package dev.wronski.verify.series;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The verified Taylor series of each unknown of an initial value problem, with which an answer is
 * compared one by one.
 *
 * @param series longer than is asked for, since an answer may be
 * @param terms how many are asked for, counted from the power 0
 */
public record ComponentSeries(
    GeneralProblem problem, Map<Symbol, TruncatedSeries> series, int terms) {

  /** A wrong term outweighs a doubt, and that a series which stops early. */
  public Comparison with(List<Equation> answer, RoundedMatch rounding) {
    if (!answer.stream().map(Equation::left).toList().equals(problem.symbols())) {
      return Comparison.unreadable("Type one series for each unknown.");
    }
    List<Comparison> faults = new ArrayList<>();
    for (int i = 0; i < answer.size(); i++) {
      GeneralProblem.Unknown unknown = problem.unknowns().get(i);
      Comparison found = key(unknown).with(rounding).general(List.of(answer.get(i).right()));
      if (found.verdict() != Verdict.CORRECT) {
        faults.add(
            new Comparison(
                found.verdict(),
                found.flaw(),
                Sentence.of("In {}: {}", unknown.symbol(), found.feedback())));
      }
    }
    return faults.stream()
        .min(Comparator.comparingInt(ComponentSeries::mildness))
        .orElse(Comparison.correct("Every term of your series is right."));
  }

  private static int mildness(Comparison fault) {
    return fault
        .flaw()
        .map(
            flaw ->
                switch (flaw) {
                  case ROUNDED -> 4;
                  case TOO_FEW_TERMS, IMPRECISE -> 3;
                  case TRIVIAL -> 2;
                  default -> 0;
                })
        .orElse(1);
  }

  private SeriesKey key(GeneralProblem.Unknown unknown) {
    TruncatedSeries right = requireNonNull(series.get(unknown.symbol()));
    SeriesKey.Known known =
        new SeriesKey.Known(
            TermList.of(right.expression().canonical(), right.centre()),
            unknown.order() - 1,
            terms - 1,
            right.terms() - 1);
    return new SeriesKey(right.centre(), Optional.of(known), List.of(), problem.parameters());
  }
}
