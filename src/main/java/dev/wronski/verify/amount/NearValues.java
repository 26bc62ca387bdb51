package dev.wronski.verify.amount;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Flaw;
import dev.wronski.verify.identity.NearNumber;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values of the unknowns at one point, each of which an answer must give within its tolerance.
 *
 * @param numbers in the order of the unknowns
 */
public record NearValues(List<Symbol> unknowns, List<NearNumber> numbers) {

  public Comparison with(List<Expr> typed) {
    List<Comparison> each =
        IntStream.range(0, numbers.size())
            .mapToObj(i -> numbers.get(i).with(typed.get(i)))
            .toList();
    List<Symbol> missed =
        IntStream.range(0, each.size())
            .filter(i -> each.get(i).verdict() != Verdict.CORRECT)
            .mapToObj(unknowns::get)
            .toList();
    Optional<Comparison> open =
        each.stream()
            .filter(one -> one.verdict() != Verdict.CORRECT && one.flaw().isEmpty())
            .findFirst();
    if (each.size() == 1 || open.isPresent()) {
      return open.orElse(each.get(0));
    } else if (missed.isEmpty()) {
      return Comparison.correct("Each of your numbers is within the tolerance.");
    }
    boolean areNear =
        each.stream().allMatch(one -> one.flaw().orElse(Flaw.IMPRECISE) == Flaw.IMPRECISE);
    return Comparison.incorrect(
        areNear ? Flaw.IMPRECISE : Flaw.WRONG_ANSWER,
        missed.size() == 1
            ? "Your value of {} is {}within the tolerance."
            : "Your values of {} are {}within the tolerance.",
        missed,
        areNear ? "near, but not " : "not ");
  }

  /**
   * What to say of a wrong answer that has these values instead. It earns nothing if it has them to
   * a tenth of the tolerance; further off, it may be the right value roughly rounded.
   *
   * @param what these values are, such as "the value of the exact solution"
   */
  public Optional<Comparison> explain(List<Expr> typed, Comparison wrong, String what) {
    List<NearNumber> closer =
        numbers.stream()
            .map(number -> new NearNumber(number.value(), number.allowed().movePointLeft(1)))
            .toList();
    if (with(typed).verdict() != Verdict.CORRECT) {
      return Optional.empty();
    }
    boolean isSure = new NearValues(unknowns, closer).with(typed).verdict() == Verdict.CORRECT;
    return Optional.of(
        Comparison.incorrect(
            isSure ? Flaw.WRONG_ANSWER : wrong.flaw().orElseThrow(),
            "{} It looks like {}.",
            wrong.feedback(),
            what));
  }
}
