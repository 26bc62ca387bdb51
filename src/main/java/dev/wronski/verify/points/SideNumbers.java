package dev.wronski.verify.points;

import dev.wronski.algebra.Expr;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.NearNumber;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The numbers that an answer may give beside the result of a one-step method, if they are right.
 *
 * @param place the value of the variable, as in "x₃ = 0.3, y₃ = 1.76"
 * @param earlier the values at the steps before, of which the last few may stand before the result
 * @param derivatives those at the end, which may follow it for an equation of higher order
 */
public record SideNumbers(Expr place, List<NearNumber> earlier, List<NearNumber> derivatives) {

  /** The one number of a list that is not among these; empty if there is no such. */
  public Optional<Expr> result(List<Expr> typed) {
    int last = typed.size() - 1;
    if (last == 1 && derivatives.isEmpty() && typed.get(0).canonical().equals(place.canonical())) {
      return Optional.of(typed.get(1));
    } else if (last <= earlier.size()
        && areMet(earlier.subList(earlier.size() - last, earlier.size()), typed.subList(0, last))) {
      return Optional.of(typed.get(last));
    }
    return Optional.of(typed.get(0))
        .filter(
            first -> last == derivatives.size() && areMet(derivatives, typed.subList(1, last + 1)));
  }

  private static boolean areMet(List<NearNumber> numbers, List<Expr> typed) {
    return IntStream.range(0, typed.size())
        .allMatch(i -> numbers.get(i).with(typed.get(i)).verdict() == Verdict.CORRECT);
  }
}
