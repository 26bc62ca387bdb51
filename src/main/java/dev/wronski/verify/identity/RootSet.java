package dev.wronski.verify.identity;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Evidence;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The roots of an equation, which an answer may give in any order, and a repeated one once.
 *
 * @param equation what it is called, such as "the indicial equation"
 */
public record RootSet(List<Expr> roots, String equation) {
  public Comparison with(List<Expr> values) {
    Identity identity = new Identity(List.of(), ONE);
    Set<Expr> missing = new HashSet<>(roots);
    for (Expr value : values) {
      List<Evidence> tests = roots.stream().map(exponent -> identity.of(value, exponent)).toList();
      if (tests.contains(Evidence.UNDECIDED)) {
        return Comparison.undecided("it could not be evaluated precisely enough");
      } else if (tests.stream().noneMatch(Identity::holds)) {
        return Comparison.incorrect(Flaw.WRONG_ANSWER, "{} is not a root of {}.", value, equation);
      }
      IntStream.range(0, tests.size())
          .filter(i -> Identity.holds(tests.get(i)))
          .forEach(i -> missing.remove(roots.get(i)));
    }
    return missing.isEmpty()
        ? Comparison.correct("These are the roots of " + equation + ".")
        : Comparison.incorrect(
            values.stream().allMatch(value -> value.canonical().isZero())
                ? Flaw.TRIVIAL
                : Flaw.INCOMPLETE,
            "What you give is right, but {} has another root.",
            equation);
  }
}
