package dev.wronski.verify.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The relation between the coefficients of a series solution, in any letter and at any shift of the
 * index. An answer that keeps a letter for the exponent must be right for each exponent.
 *
 * @param relation its terms are values of the sequence, and it may hold the letter {@code exponent}
 * @param samples the series that were asked for, substituted back
 * @param isFrobenius whether the point is singular, so that an answer may have a letter for the
 *     exponent
 */
public record RecurrenceKey(
    Equation relation,
    Symbol exponent,
    List<Sample> samples,
    boolean isFrobenius,
    Set<Symbol> parameters) {
  /**
   * The first coefficients of the series that is a power with this exponent times a power series.
   */
  public record Sample(Expr exponent, List<Expr> coefficients) {}

  /** Whether the coefficients of every sample satisfy the relation. */
  public boolean fitsTheSeries() {
    return samples.stream()
        .allMatch(sample -> right(sample.exponent()).holdsFor(sample.coefficients()));
  }

  private TermRelation right(Expr value) {
    return TermRelation.of(relation).orElseThrow().with(exponent, value);
  }

  private List<Expr> exponents() {
    return samples.stream().map(Sample::exponent).distinct().toList();
  }

  public Comparison with(List<Equation> typed) {
    List<TermRelation> relations =
        typed.stream().flatMap(equation -> TermRelation.of(equation).stream()).toList();
    if (relations.size() < typed.size()
        || relations.stream().anyMatch(each -> letters(each).size() > (isFrobenius ? 1 : 0))) {
      return Comparison.undecided(
          "it is not a linear relation between coefficients, in no letters but its index");
    }
    List<List<Expr>> served = new ArrayList<>();
    for (TermRelation each : relations) {
      List<Evidence> tests = exponents().stream().map(value -> agrees(each, value)).toList();
      if (tests.contains(Evidence.UNDECIDED)) {
        return Comparison.undecided("it could not be evaluated at enough points");
      }
      served.add(
          IntStream.range(0, tests.size())
              .filter(k -> Identity.holds(tests.get(k)))
              .mapToObj(exponents()::get)
              .toList());
    }
    if (served.stream().allMatch(List::isEmpty)) {
      return Proportion.ofAll(relations.stream().map(this::ofAnother).toList());
    } else if (served.contains(List.of())) {
      return Comparison.undecided("its equations do not all say the same");
    } else if (relations.stream().noneMatch(each -> coversEveryIndex(each.stride(), relations))) {
      return Comparison.undecided("it is right, but is stated for only some of the indices");
    }
    return served.stream().flatMap(List::stream).distinct().count() == exponents().size()
        ? Comparison.correct("Your answer is the recurrence.")
        : Comparison.incorrect(
            Flaw.INCOMPLETE, "Your relation is right for one exponent, but there is another.");
  }

  private static boolean coversEveryIndex(int stride, List<TermRelation> relations) {
    return relations.stream()
            .filter(each -> each.stride() == stride)
            .map(TermRelation::residue)
            .distinct()
            .count()
        == stride;
  }

  private List<Symbol> letters(TermRelation typed) {
    return Combination.of(
            new Tuple(typed.coefficients()),
            letter -> letter.equals(TermRelation.N) || parameters.contains(letter))
        .letters();
  }

  private TermRelation at(TermRelation typed, Expr value) {
    return letters(typed).stream()
        .findFirst()
        .map(letter -> typed.with(letter, value))
        .orElse(typed);
  }

  private Evidence agrees(TermRelation typed, Expr value) {
    // Far enough out that no factorial of a shifted index has a pole.
    Identity identity =
        new Identity(
            List.of(new Identity.Range(TermRelation.N, Rational.of(12), Rational.of(40))),
            Rational.ONE);
    return Proportion.of(at(typed, value).coefficients(), right(value).coefficients(), identity);
  }

  /** A relation that is no multiple of the right one may still hold, if it links other terms. */
  private Comparison ofAnother(TermRelation typed) {
    Expr first = exponents().get(0);
    int length = right(first).weights().size();
    if (typed.weights().size() != length) {
      return (typed.weights().size() == 1 && !typed.rest().isZero())
              || samples.stream()
                  .allMatch(sample -> at(typed, sample.exponent()).holdsFor(sample.coefficients()))
          ? Comparison.undecided(
              "it may hold, but is not the relation that the equation gives directly")
          : wrong(
              "It links the wrong coefficients. Shift the index of each sum, so that all have the"
                  + " same power.");
    }
    List<Expr> flipped =
        IntStream.range(0, length)
            .mapToObj(k -> typed.weights().get(k).times(k == length - 1 ? -1 : 1))
            .toList();
    if (Identity.holds(agrees(new TermRelation(flipped, typed.rest(), 1, 0), first))) {
      return Comparison.incorrect(Flaw.WRONG_SIGN, "Your relation has the wrong sign.");
    }
    boolean isShifted =
        Stream.of(-2, -1, 1, 2)
            .anyMatch(
                by ->
                    Identity.holds(
                        agrees(
                            typed.with(TermRelation.N, TermRelation.N.plus(Rational.of(by))),
                            first)));
    return wrong(
        isShifted
            ? "When the index is shifted, it must be shifted in the factors as well as in the"
                + " subscripts."
            : "Check the factor that each derivative brings down, after the index is shifted.");
  }

  private static Comparison wrong(String hint) {
    return Comparison.incorrect(Flaw.WRONG_ANSWER, "Your answer is not the recurrence. {}", hint);
  }
}
