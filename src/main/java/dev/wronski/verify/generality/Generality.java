package dev.wronski.verify.generality;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tests that some branch of a solution has as many independent constants as are wanted, and then
 * that the branches together leave out no range of them and no family.
 */
public final class Generality {
  private static final int MOST_GROUPS_NAMED = 5;

  /**
   * One piece of a solution, with what its substitution found.
   *
   * @param held points at which it is known to be real
   */
  public record Solution(Family family, Reach reach, List<Point> held) {
    private List<Symbol> constants() {
      return family.domain.constants();
    }
  }

  private Generality() {}

  /** Whether the only fault is that a solution with enough constants does not hold all others. */
  public static boolean isPartial(Finding finding) {
    return finding instanceof Finding.Fault fault
        && fault.reason() == Reason.TOO_FEW_CONSTANTS
        && fault.evidence() == Evidence.REFUTED;
  }

  /** The state at one point fixes a solution, so it is enough that one piece has the full rank. */
  public static Finding test(
      GeneralProblem problem, List<Solution> pieces, int wanted, boolean countsFamilies) {
    return test(
        problem,
        pieces,
        wanted,
        piece -> new Independence(piece.family, piece.reach),
        piece -> new Coverage(piece, pieces, wanted, countsFamilies).test());
  }

  /**
   * The same for a scalar problem's curves x = X(p), y = Y(p), whose families have the unknowns x
   * and y. At a fixed x, a constant moves y by Y_C − X_C·Y'/X'.
   */
  public static Finding ofParametric(GeneralProblem problem, List<Solution> curves, int wanted) {
    Symbol x = problem.variable();
    return test(
        problem,
        curves,
        wanted,
        curve -> {
          Family family = curve.family;
          return new Independence(
              family,
              curve.reach,
              problem.unknowns(),
              (y, constant) ->
                  family
                      .sensitivity(y, constant)
                      .minus(
                          family
                              .sensitivity(x, constant)
                              .times(family.exact(y.withPrimes(1)))
                              .over(family.exact(x.withPrimes(1)))));
        },
        curve ->
            Renaming.plainest(curve.family).narrowed().isEmpty()
                ? Finding.Holds.of(Evidence.PROVED)
                : Coverage.doubt());
  }

  private static Finding test(
      GeneralProblem problem,
      List<Solution> pieces,
      int wanted,
      Function<Solution, Independence> independence,
      Function<Solution, Finding> coverage) {
    if (wanted == 0) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    List<Solution> withEnough =
        pieces.stream().filter(piece -> piece.constants().size() >= wanted).toList();
    if (withEnough.isEmpty()) {
      List<Symbol> most =
          pieces.stream()
              .map(Solution::constants)
              .max(Comparator.comparingInt(List::size))
              .orElseThrow();
      Sentence has = most.isEmpty() ? Sentence.of("none") : Sentence.of("only {}", most);
      return new Finding.Fault(
          Reason.TOO_FEW_CONSTANTS,
          Evidence.PROVED,
          decimals -> feedback(problem, wanted, List.of(), has));
    }
    List<Independence.Rank> ranks = new ArrayList<>();
    for (Solution piece : withEnough) {
      Optional<Independence.Rank> rank = independence.apply(piece).rank(piece.held, wanted);
      if (rank.filter(found -> found.value() >= wanted).isPresent()) {
        return coverage.apply(piece);
      }
      rank.ifPresent(ranks::add);
    }
    if (ranks.size() < withEnough.size()) {
      return new Finding.Open(
          "it solves the equation, but whether its constants are independent could not be told");
    }
    Independence.Rank rank = ranks.get(0);
    return new Finding.Fault(
        Reason.DEPENDENT_CONSTANTS,
        Evidence.TESTED,
        decimals -> feedback(problem, wanted, rank.groups(), Sentence.of("{}", rank.value())));
  }

  private static List<Sentence> feedback(
      GeneralProblem problem, int wanted, List<List<Symbol>> groups, Sentence has) {
    List<Sentence> sentences = new ArrayList<>();
    sentences.add(Sentence.of("Your answer is a solution, but not the general one."));
    groups.stream().limit(MOST_GROUPS_NAMED).map(Generality::dependence).forEach(sentences::add);
    String kind =
        problem.unknowns().size() == 1 ? "an equation of order " + problem.order() : "this system";
    String demand =
        (problem.conditions().isEmpty()
                ? "The general solution of " + kind
                : "With these conditions the solution")
            + " needs "
            + wanted
            + (wanted == 1 ? " arbitrary constant" : " independent constants");
    sentences.add(Sentence.of("{}, and yours has {}.", demand, has));
    return sentences;
  }

  private static Sentence dependence(List<Symbol> group) {
    return switch (group.size()) {
      case 1 -> Sentence.of("{} has no effect on it.", group);
      case 2 ->
          Sentence.of(
              "{} are really one constant: a change in one can be undone by the other.", group);
      default ->
          Sentence.of(
              "{} are really {} constants: a change in one can be undone by the others.",
              group,
              group.size() - 1);
    };
  }
}
